#pragma once

#include "placement/surroundings.hpp"
#include "scene/scene.hpp"

namespace legible::placement {

/// What the strategies have placed in a panel.
struct Accepted {
    std::vector<PlacedLabel> labels{};
    /// Outlines round labels that share a leader.
    std::vector<Box> enclosures{};
};

/// The labels' text and leaders, and whatever it takes to read them among the marks.
std::vector<scene::Item> paint_labels(const Accepted& accepted, const Obstacles& obstacles,
                                      const PanelSpace& space);

} // namespace legible::placement
