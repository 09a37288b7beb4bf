#pragma once

#include "mark/timeline/spine.hpp"

namespace legible {

/// A label that needs a leader, in the spine's coordinates.
struct Tag {
    double station = 0;
    Size size;
    /// Where the leader meets it, from the near end of the edge that faces the leader.
    double port = 0;
};

/// Labels on the front of a spine, in the order of their tags.
struct SideLayout {
    std::vector<Berth> berths;
    double depth = 0;
    /// The furthest that a leader strays along the spine.
    double detour = 0;
};

/// For a level spine: labels fly like flags from upright poles, each above the later poles that it
/// passes. Stairs higher than about `tallest` are broken by drawing poles together. Nothing when
/// the poles do not fit side by side.
std::optional<SideLayout> raise_flags(std::span<const Tag> tags, const Spine& spine,
                                      double tallest);

/// For an upright spine: labels in one column, as near their events as they can be.
std::optional<SideLayout> stack_column(std::span<const Tag> tags, const Spine& spine);

} // namespace legible
