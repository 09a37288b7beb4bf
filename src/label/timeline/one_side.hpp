#pragma once

#include "label/timeline/spine.hpp"

namespace legible::label::timeline {

/// A label that needs a leader, in the spine's coordinates.
struct SideLabel {
    double position = 0;
    Size size;
    /// Where the leader meets it, from the near end of the edge that faces the leader.
    double port = 0;
};

/// Labels on the front of a spine, in their given order.
struct SideLayout {
    std::vector<Place> places;
    double depth = 0;
    /// The furthest that a leader strays along the spine.
    double detour = 0;
};

/// For a horizontal spine: each label stands beside a vertical leader, its pole, in a row above the
/// later poles that it passes. Runs of rows higher than about `tallest` are split by drawing poles
/// together. Nothing when the poles do not fit side by side.
std::optional<SideLayout> rows_on_poles(std::span<const SideLabel> labels, const Spine& spine,
                                        double tallest);

/// For a vertical spine: labels in one column, as near their events as they can be.
std::optional<SideLayout> stack_column(std::span<const SideLabel> labels, const Spine& spine);

} // namespace legible::label::timeline
