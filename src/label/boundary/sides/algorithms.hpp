#pragma once

#include "label/boundary/cost.hpp"

// The algorithms that position labels. BKSW is Bekos, Kaufmann, Symvonis and Wolff,
// "Boundary Labeling: Models and Efficient Algorithms for Rectangular Maps" (2007).
namespace legible::label::boundary {

/// The sites of one side, in order along it, and the stretch that their labels fit in.
struct Share {
    Side side = Side::right;
    Sites sites{};
    Span room{};
};

using Centers = std::vector<double>;

/// How much of a side a site's label takes.
inline double extent_along(const Task& task, std::size_t site, Side side) {
    const BoundarySite& label = task.problem().sites[site];
    return is_vertical(side) ? label.h : label.w;
}

/// How far from the middle of a site's label its port may be.
inline double play_of(const Task& task, std::size_t site, Side side) {
    return task.problem().ports == Ports::fixed ? 0 : extent_along(task, site, side) / 2;
}

inline Span whole_side(const Task& task, Side side) {
    const Box frame = seen_from(side, task.problem().frame);
    return {frame.y0, frame.y1};
}

inline SlotEdge slot_around(const Task& task, std::size_t site, Side side, double center) {
    const BoundaryProblem& problem = task.problem();
    const double play = play_of(task, site, side);
    return {.edge = seen_from(side, problem.frame).x1 + problem.margin,
            .ports = {center - play, center + play},
            .side = side,
            .abuts = problem.gap < tie_offset};
}

/// Labels in order, each block of them centred on its sites, in linear time.
Centers stack_evenly(const Task& task, const Share& share);

/// Labels in order, with the least total distance from sites to ports, in n log n.
Centers stack_shortest(const Task& task, const Share& share);

/// Labels in order, with the most direct leaders, in n².
Centers stack_straightest(const Task& task, const Share& share);

struct Sharing {
    std::vector<Share> shares;
    /// No other sharing has shorter leaders.
    bool optimal = false;
};

/// The two opposite sides for the shortest `opo` leaders, in nH². Nothing when they do not fit.
std::optional<Sharing> share_between_two(const Task& task, const Sites& sites,
                                         std::span<const Side> sides);

/// Shares the sites out so that leaders to different sides cannot cross. When not all labels fit,
/// those of low priority are left out.
Sharing share_in_strips(const Task& task, const Sites& sites, std::span<const Side> sides);

/// Moves the labels of one side, in their order, to where their leaders are least bad.
Links slide(const Task& task, const Cost& cost, Links links, Span room);

} // namespace legible::label::boundary
