#pragma once

#include "placement/placer.hpp"

namespace legible::placement {

/// The labels' sites, then the panel's other markers, among all of its obstacles.
label::ScatterProblem scatter_problem(std::span<const PendingLabel> labels, const Placer& placer);

inline label::ScatterSite without_label(const label::ScatterSite& site) {
    return {.x = site.x, .y = site.y, .r = site.r};
}

/// A closed line round it.
std::vector<Point> outline_of(const TurnedBox& box);

/// Makes plain dots of the first `count` sites but for those worth labeling.
void thin_if_overfull(label::ScatterProblem& problem, std::size_t count);

/// A problem as it was solved in the end, and its answer.
struct Solution {
    label::ScatterProblem problem;
    label::Placement placement;
};

/// Solves the problem of those labels. If it is overfull, only the labels most worth it are tried.
/// If labels are lost because their points lie on bars, it lets them onto those bars. `settled` are
/// obstacles besides the panel's.
Solution solve(label::ScatterProblem problem, std::span<const PendingLabel> labels,
               const Placer& placer, std::span<const label::Obstacle> settled = {});

} // namespace legible::placement
