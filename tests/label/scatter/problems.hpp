#pragma once

#include "harness/random.hpp"

#include <legible/label/scatter.hpp>

// Seeded problems of the kinds that charts pose, for the tests and the benchmark.

namespace legible::testing {

/// A dot with a name of four to twelve letters.
inline label::ScatterSite named_dot(Point at, Random& random) {
    return {.x = at.x, .y = at.y, .r = 3, .w = random.uniform(25, 70), .h = 13.2};
}

inline Point point_in(const Box& box, Random& random) {
    return {random.uniform(box.x0, box.x1), random.uniform(box.y0, box.y1)};
}

inline Point point_near(Point center, double spread, Random& random) {
    return {random.normal(center.x, spread), random.normal(center.y, 0.75 * spread)};
}

/// Labelled dots in one Gaussian cluster, as in Theophil and Schödl's evaluation.
inline label::ScatterProblem cluster_problem(std::size_t count, double spread, std::uint64_t seed) {
    Random random(seed);
    label::ScatterProblem problem{.frame = {0, 0, 800, 600}};
    while (problem.sites.size() < count) {
        problem.sites.push_back(
            named_dot(point_near(problem.frame.center(), spread, random), random));
    }
    return problem;
}

inline label::ScatterProblem uniform_problem(std::size_t count, const Box& frame,
                                             std::uint64_t seed) {
    Random random(seed);
    label::ScatterProblem problem{.frame = frame};
    while (problem.sites.size() < count) {
        problem.sites.push_back(named_dot(point_in(frame, random), random));
    }
    return problem;
}

/// A cloud of bare markers, with labelled ones scattered twice as widely.
inline label::ScatterProblem cloud_problem(std::size_t labels, std::size_t markers,
                                           std::uint64_t seed) {
    Random random(seed);
    label::ScatterProblem problem = cluster_problem(labels, 130, seed + 1);
    while (problem.sites.size() < labels + markers) {
        const Point at = point_near(problem.frame.center(), 60, random);
        problem.sites.push_back({.x = at.x, .y = at.y, .r = 1.5});
    }
    return problem;
}

} // namespace legible::testing
