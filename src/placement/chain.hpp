#pragma once

#include "geometry/insets.hpp"
#include "placement/placer.hpp"

namespace legible::placement {

struct Attempt {
    std::vector<scene::Item> items;
    PendingLabels unplaced;
};

/// The room outside the frame that the labels' first strategies ask for.
Insets wanted_gutters(const PendingLabels& labels, const PanelSpace& space);

/// The fallback chain: a label that one strategy does not place goes on to its next.
Attempt run_strategies(PendingLabels labels, const PanelSpace& space, Obstacles& obstacles,
                       Outcome& outcome);

} // namespace legible::placement
