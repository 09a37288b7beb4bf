#pragma once

#include "placement/surroundings.hpp"
#include "scene/scene.hpp"

namespace legible::placement {

/// Of the dot that a leader starts from where no marker is drawn.
inline constexpr double anchor_dot_radius = 1.75;

/// What the strategies have placed in a panel.
struct Accepted {
    std::vector<PlacedLabel> labels{};
    /// Outlines round labels that share a leader.
    std::vector<Box> enclosures{};
    /// The parts of rules that lead out of the frame.
    std::vector<scene::Rule> rules{};
};

/// The labels' text and leaders, and whatever it takes to read them among the marks.
std::vector<scene::Item> paint_labels(const Accepted& accepted, const Obstacles& obstacles,
                                      const PanelSpace& space);

} // namespace legible::placement
