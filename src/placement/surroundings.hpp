#pragma once

#include "placement/obstacles.hpp"
#include "placement/pending.hpp"

namespace legible::placement {

/// A label in its final place.
struct PlacedLabel {
    const LabelRequest* request = nullptr;
    LabelText text;
    Point anchor;
    double radius = 0;
    Candidate place;
    /// Whether its anchor is some way along the line that it names.
    bool is_along_line = false;
};

/// The marks near a label, which decide how it must be painted to be read.
struct Surroundings {
    /// The markers close to its anchor that no label names.
    int unnamed_neighbours = 0;
    /// Over such markers, anywhere.
    bool leader_on_markers = false;
    bool text_on_markers = false;
};

/// For each label. It takes one pass over the obstacles.
std::vector<Surroundings> surroundings_of(std::span<const PlacedLabel> labels,
                                          const Obstacles& obstacles, const PanelSpace& space);

} // namespace legible::placement
