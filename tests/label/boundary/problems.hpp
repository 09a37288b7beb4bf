#pragma once

#include "harness/random.hpp"

#include <legible/label/boundary.hpp>

namespace legible::testing {

using label::BoundaryProblem;
using label::Leader;
using label::Objective;
using label::Placement;
using label::Ports;

inline constexpr Box boundary_frame{0, 0, 600, 480};

inline bool is_vertical_side(Side side) {
    return side == Side::left || side == Side::right;
}

/// Evenly spread slots that fill `share` of a side, `margin` beyond it.
inline void add_slots(BoundaryProblem& problem, Side side, std::size_t count, double margin = 20,
                      double share = 0.75) {
    const Box& frame = problem.frame;
    const double pitch =
        (is_vertical_side(side) ? frame.height() : frame.width()) / static_cast<double>(count);
    const bool first = side == Side::left || side == Side::top;
    const double far_edge = is_vertical_side(side) ? frame.x1 : frame.y1;
    const double near = first ? -margin - 50 : far_edge + margin;
    for (std::size_t i = 0; i < count; ++i) {
        const double low = pitch * (static_cast<double>(i) + (1 - share) / 2);
        const double high = low + pitch * share;
        problem.slots.push_back({.side = side,
                                 .box = is_vertical_side(side) ? Box{near, low, near + 50, high}
                                                               : Box{low, near, high, near + 50}});
    }
}

/// Deals `count` slots out among the sides.
inline void add_slots(BoundaryProblem& problem, const std::vector<Side>& sides, std::size_t count,
                      double margin = 20, double share = 0.75) {
    for (std::size_t i = 0; i < sides.size(); ++i) {
        add_slots(problem, sides[i], (count + i) / sides.size(), margin, share);
    }
}

inline void scatter_sites(BoundaryProblem& problem, Random& random, std::size_t count) {
    const double spread = random.chance(0.5) ? 1 : 0.4;
    for (std::size_t i = 0; i < count; ++i) {
        problem.sites.push_back({.x = problem.frame.x1 * random.uniform(1 - spread, 1),
                                 .y = problem.frame.y1 * random.uniform(0, spread)});
    }
}

/// Rows, columns, diagonals, duplicates and sites on the frame.
inline void put_sites_on_grid(BoundaryProblem& problem, Random& random, std::size_t count) {
    for (std::size_t i = 0; i < count; ++i) {
        problem.sites.push_back({.x = 120.0 * static_cast<double>(random.below(6)),
                                 .y = 120.0 * static_cast<double>(random.below(5))});
    }
}

/// One side, two opposite ones, or three or four.
inline std::vector<Side> some_sides(Random& random, std::size_t count) {
    std::vector<Side> sides{Side::left, Side::right, Side::top, Side::bottom};
    if (random.chance(0.5)) {
        sides = {Side::top, Side::bottom, Side::left, Side::right};
    }
    if (random.chance(0.5)) {
        std::swap(sides[0], sides[1]);
    }
    sides.resize(count);
    return sides;
}

} // namespace legible::testing
