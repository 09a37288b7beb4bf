#include "label/boundary/oracle.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <numeric>
#include <ostream>

namespace legible::testing {
namespace {

/// Sites on whole pixels and different heights of a frame so low that every stack can be tried.
BoundaryProblem low_problem(Random& random, std::vector<Side> sides, Objective objective) {
    BoundaryProblem problem{.frame = {0, 0, 20, 18},
                            .sides = std::move(sides),
                            .leader = Leader::opo,
                            .ports = random.chance(0.5) ? Ports::fixed : Ports::sliding,
                            .objective = objective,
                            .gap = 1};
    const std::size_t most = 2 + problem.sides.size();
    for (std::size_t y = random.below(10); y <= 18 && problem.sites.size() < most;
         y += 1 + random.below(4)) {
        problem.sites.push_back({.x = random.uniform(0, 20),
                                 .y = static_cast<double>(y),
                                 .w = 30,
                                 .h = 2.0 * static_cast<double>(1 + random.below(2))});
    }
    return problem;
}

/// The least badness of the sites from `next` on, with each side free from the given height.
double best_stacking(const BoundaryProblem& problem, std::size_t next, std::array<int, 2> free) {
    if (next == problem.sites.size()) {
        return 0;
    }
    const label::BoundarySite& site = problem.sites[next];
    const double play = problem.ports == Ports::fixed ? 0 : site.h / 2;
    double least = HUGE_VAL;
    for (std::size_t side = 0; side < problem.sides.size(); ++side) {
        const double out = problem.sides[side] == Side::left ? site.x : problem.frame.x1 - site.x;
        for (int top = free.at(side); top + site.h <= problem.frame.y1; ++top) {
            const double aside = std::max(0.0, std::abs(top + site.h / 2 - site.y) - play);
            const double bends = aside > 0 ? 2 : 0;
            std::array<int, 2> rest = free;
            rest.at(side) = top + static_cast<int>(site.h + problem.gap);
            const bool by_bends = problem.objective == Objective::bends;
            least = std::min(least, (by_bends ? bends : out + problem.margin + aside) +
                                        best_stacking(problem, next + 1, rest));
        }
    }
    return least;
}

void check_stacks(const std::vector<Side>& sides, Objective objective) {
    for (std::uint64_t seed = 0; seed < 1000; ++seed) {
        CAPTURE(seed);
        Random random(seed);
        const BoundaryProblem problem = low_problem(random, sides, objective);
        const Placement placement = label::place_boundary(problem);
        REQUIRE(fault_in(problem, placement) == "");
        REQUIRE(placement.optimal);
        REQUIRE(total_badness(problem, placement) ==
                doctest::Approx(best_stacking(problem, 0, {})));
    }
}

BoundaryProblem any_sides_problem(Random& random, bool ties) {
    BoundaryProblem problem{.frame = boundary_frame,
                            .leader = static_cast<Leader>(random.below(4)),
                            .ports = random.chance(0.5) ? Ports::fixed : Ports::sliding,
                            .objective = static_cast<Objective>(random.below(4)),
                            .closeness = random.chance(0.3) ? 20.0 : 0.0,
                            .gap = random.chance(0.2) ? 0.0 : 2.0};
    problem.objective = problem.leader == Leader::s ? Objective::length : problem.objective;
    const std::size_t chosen = 1 + random.below(15);
    for (unsigned side = 0; side < 4; ++side) {
        if ((chosen >> side & 1U) != 0) {
            problem.sides.push_back(static_cast<Side>(side));
        }
    }
    (ties ? put_sites_on_grid : scatter_sites)(problem, random, 1 + random.below(24));
    for (label::BoundarySite& site : problem.sites) {
        site.w = random.uniform(10, 40);
        site.h = 13.0 * static_cast<double>(1 + random.below(2));
    }
    return problem;
}

} // namespace

TEST_CASE("one stack has the fewest bends") {
    check_stacks({Side::right}, Objective::bends);
}

TEST_CASE("one stack has the shortest leaders") {
    check_stacks({Side::left}, Objective::length);
}

TEST_CASE("two stacks have the shortest leaders") {
    check_stacks({Side::left, Side::right}, Objective::length);
}

TEST_CASE("every leader type works on every set of sides") {
    for (std::uint64_t seed = 0; seed < 1500; ++seed) {
        CAPTURE(seed);
        Random random(seed);
        const bool ties = seed % 3 == 0;
        const BoundaryProblem problem = any_sides_problem(random, ties);
        const Placement placement = label::place_boundary(problem);
        REQUIRE(fault_in(problem, placement) == "");
        if (!ties && problem.leader != Leader::do_ && problem.sites.size() <= 14) {
            REQUIRE(placement.feasible);
        }
    }
}

TEST_CASE("full sides drop the lowest priorities") {
    Random random(1);
    BoundaryProblem problem{.frame = boundary_frame, .sides = {Side::left, Side::right}};
    for (int i = 0; i < 30; ++i) {
        problem.sites.push_back({.x = random.uniform(0, 600),
                                 .y = random.uniform(0, 480),
                                 .w = 50,
                                 .h = i == 29 ? 500.0 : 46.0,
                                 .priority = static_cast<double>(i)});
    }
    const Placement placement = label::place_boundary(problem);
    CHECK(fault_in(problem, placement) == "");
    CHECK(placement.unplaced == std::vector<std::size_t>{0, 1, 2, 3, 4, 5, 6, 7, 8, 29});
    CHECK(placement.reason == "the sides have room for only 20 of the labels");
}

TEST_CASE("sites in one row all get leaders, whatever their type") {
    for (const Leader leader : {Leader::s, Leader::po, Leader::do_, Leader::opo}) {
        BoundaryProblem problem{.frame = boundary_frame,
                                .sides = {Side::right},
                                .leader = leader,
                                .ports = Ports::fixed};
        for (int i = 0; i < 7; ++i) {
            problem.sites.push_back({.x = 80.0 * i, .y = 200, .w = 50, .h = 13});
        }
        const Placement placement = label::place_boundary(problem);
        CHECK(fault_in(problem, placement) == "");
        CHECK(placement.feasible);
    }
}

} // namespace legible::testing
