#pragma once

#include "placement/placer.hpp"

namespace legible::placement {

/// The labels' sites, then the panel's other markers, among all of its obstacles.
label::ScatterProblem scatter_problem(std::span<const PendingLabel> labels, const Placer& placer);

/// Where the sites lie inside bars or regions, from which no leader could set out, lets labels onto
/// those bars and leaders across their stacks. Returns whether that changed the problem.
bool open_boxes_for(std::span<const std::size_t> sites, label::ScatterProblem& problem,
                    const Obstacles& obstacles);

} // namespace legible::placement
