#pragma once

#include "label/timeline/spine.hpp"

#include <legible/label/line.hpp>

namespace legible::label::timeline {

/// Labels at their events, and the problem that put them there, in the spine's coordinates.
struct DirectLabels {
    Places places;
    LineProblem problem;
    Placement placement;
};

/// Every label directly at its event, by the model asked for or else the first that fits them all.
std::optional<DirectLabels> label_directly(std::span<const EventLabel> labels, const Spine& spine,
                                           std::optional<LineModel> asked,
                                           const std::stop_token& stop);

/// With the problem and its answer in canvas coordinates, if the line labeler can state them there.
std::optional<DirectLabels> on_canvas(DirectLabels direct, const Spine& spine, double across);

} // namespace legible::label::timeline
