#pragma once

#include "harness/random.hpp"

#include <legible/label/scatter.hpp>

#include <algorithm>
#include <array>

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

/// A site with any of the options, often on or near an earlier one.
inline label::ScatterSite odd_site(const label::ScatterProblem& problem, Random& random) {
    Point at = point_near(problem.frame.center(), 50, random);
    if (!problem.sites.empty() && random.chance(0.25)) {
        const label::ScatterSite& earlier = problem.sites[random.below(problem.sites.size())];
        at = point_near({earlier.x, earlier.y}, random.chance(0.5) ? 0 : 4, random);
    }
    label::ScatterSite site = named_dot(at, random);
    site.r = std::array{0.0, 0.5, 3.0, 3.0, 3.0, 6.0, random.uniform(0, 40)}[random.below(7)];
    site.h = random.chance(0.8) ? 13.2 : random.uniform(0, 40);
    site.priority = static_cast<double>(random.below(3));
    site.direction = static_cast<label::Direction>(random.chance(0.2) ? random.below(9) : 0);
    site.always_leader = random.chance(0.1);
    site.inside = random.chance(0.8);
    if (random.chance(0.1)) {
        site.max_leader = random.uniform(0, 6) * random.uniform(0, 6);
    }
    if (random.chance(0.15)) {
        site.pin = point_near(at, random.uniform(0, 50), random);
    }
    if (random.chance(0.1)) {
        const Point corner = point_in(problem.frame, random);
        site.within = Box{corner.x - 100, corner.y - 50, corner.x, corner.y};
    }
    return site;
}

inline label::ScatterProblem odd_problem(std::uint64_t seed) {
    Random random(seed);
    const double offset = random.chance(0.2) ? -1e8 : 0;
    label::ScatterProblem problem{
        .frame = {offset, 0, offset + random.uniform(120, 500), random.uniform(80, 400)}};
    for (std::size_t left = 4 + random.below(14); left > 0; --left) {
        problem.sites.push_back(odd_site(problem, random));
    }
    for (std::size_t left = random.below(3); left > 0; --left) {
        const Point at = point_in(problem.frame, random);
        problem.sites.push_back({.x = at.x, .y = at.y - 20, .r = random.uniform(0, 8)});
        problem.obstacles.push_back(
            {.box = Box{at.x, at.y, at.x + random.uniform(0, 50), at.y + 20}});
        problem.obstacles.push_back({.line = {at, at, point_in(problem.frame, random)}});
    }
    return problem;
}

/// An odd problem with barriers and crossable boxes too.
inline label::ScatterProblem obstructed_problem(std::uint64_t seed) {
    label::ScatterProblem problem = odd_problem(seed);
    Random random(seed);
    for (int i = 0; i < 4; ++i) {
        const Point at = point_near(problem.frame.center(), 50, random);
        problem.obstacles.push_back({.line = {at, point_near(at, 40, random)}, .barrier = true});
        problem.obstacles.push_back(
            {.box = Box{at.x, at.y, at.x + 20, at.y + 12}, .crossable = true});
    }
    return problem;
}

/// What a chart does with an overfull problem: only the sites to keep still want labels.
inline label::ScatterProblem with_labels_on(label::ScatterProblem problem,
                                            const std::vector<std::size_t>& kept) {
    for (std::size_t site = 0; site < problem.sites.size(); ++site) {
        if (!std::ranges::binary_search(kept, site)) {
            problem.sites[site].w.reset();
            problem.sites[site].h.reset();
        }
    }
    return problem;
}

} // namespace legible::testing
