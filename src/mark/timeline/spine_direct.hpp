#pragma once

#include "mark/timeline/spine.hpp"

namespace legible {

/// Labels at their events, and the problem that put them there, in the spine's coordinates.
struct DirectLabels {
    Berths berths;
    label::LineProblem problem;
    label::Placement placement;
};

/// Every label directly at its event, by the user's model or else the first that fits them all.
std::optional<DirectLabels> label_directly(std::span<const LabelRequest> labels, const Spine& spine,
                                           const std::stop_token& stop);

/// The problem and its answer in canvas coordinates, where the line labeler can state them.
std::optional<Labeling> report_of(DirectLabels direct, const Spine& spine, double across);

} // namespace legible
