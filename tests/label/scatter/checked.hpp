#pragma once

#include "label/scatter/rules.hpp"

#include <doctest/doctest.h>

#include <array>
#include <ostream>

namespace legible::testing {

/// Places the labels, and checks that the answer is clean.
inline label::Placement place_checked(const label::ScatterProblem& problem) {
    label::Placement placement = label::place_scatter(problem);
    CHECK(scatter_faults(problem, placement) == std::string());
    return placement;
}

/// Shows `check` the clean answer of each algorithm.
inline void with_each_algorithm(label::ScatterProblem problem, const auto& check) {
    using enum label::ScatterAlgorithm;
    for (const label::ScatterAlgorithm algorithm : {automatic, iterative_greedy, no_lookahead}) {
        CAPTURE(algorithm);
        problem.algorithm = algorithm;
        check(place_checked(problem));
    }
}

inline void check_all_placed(const label::ScatterProblem& problem) {
    with_each_algorithm(
        problem, [](const label::Placement& placement) { CHECK(placement.unplaced.size() == 0U); });
}

inline void check_unplaced(const label::ScatterProblem& problem,
                           const std::vector<std::size_t>& sites) {
    with_each_algorithm(
        problem, [&](const label::Placement& placement) { CHECK(placement.unplaced == sites); });
}

} // namespace legible::testing
