#include "label/boundary/optimum.hpp"
#include "label/boundary/oracle.hpp"

#include <doctest/doctest.h>

#include <ostream>

namespace legible::testing {
namespace {

BoundaryProblem many_sites(Leader leader, std::size_t count) {
    Random random(count);
    BoundaryProblem problem{.frame = boundary_frame,
                            .leader = leader,
                            .angle = 75,
                            .ports = Ports::fixed,
                            .closeness = 60};
    const double pitch = boundary_frame.y1 / static_cast<double>(count);
    for (std::size_t i = 0; i < count; ++i) {
        problem.sites.push_back({.x = random.uniform(0, boundary_frame.x1),
                                 .y = random.uniform(0, boundary_frame.y1),
                                 .w = 50,
                                 .h = pitch * random.uniform(0.4, 0.9)});
    }
    problem.gap = pitch / 10;
    return problem;
}

/// Checks that the answer is legal and owns up, and gives its badness.
double badness_of_unproven(const BoundaryProblem& problem) {
    const Placement placement = label::place_boundary(problem);
    CHECK(fault_in(problem, placement) == "");
    CHECK(placement.feasible);
    CHECK(!placement.optimal);
    CHECK(placement.reason.ends_with("not proven optimal"));
    return total_badness(problem, placement);
}

double badness_when_merely_short(const BoundaryProblem& problem) {
    BoundaryProblem plain = problem;
    plain.objective = Objective::length;
    plain.closeness = 0;
    return total_badness(problem, label::place_boundary(plain));
}

} // namespace

TEST_CASE("past the program's size, windows come near the optimum") {
    BoundaryProblem problem = many_sites(Leader::do_, 520);
    problem.angle = 45;
    problem.objective = Objective::hybrid;
    problem.closeness = 0;
    problem.ports = Ports::sliding;
    add_slots(problem, Side::right, 520, 60);
    const double least = total_badness(problem, optimum_on_one_side(problem));
    CHECK(badness_when_merely_short(problem) > 1.1 * least);
    CHECK(badness_of_unproven(problem) == doctest::Approx(least).epsilon(0.01));
}

TEST_CASE("windows improve two sides, and labels of their own sizes") {
    for (const Leader leader : {Leader::po, Leader::do_, Leader::s}) {
        BoundaryProblem problem = many_sites(leader, 210);
        add_slots(problem, {Side::left, Side::right}, 210, 60);
        CHECK(badness_of_unproven(problem) < badness_when_merely_short(problem));
    }
    BoundaryProblem problem = many_sites(Leader::po, 510);
    problem.sides = {Side::right};
    CHECK(badness_of_unproven(problem) < badness_when_merely_short(problem));
}

TEST_CASE("do leaders reach more slots on two sides than a matching takes") {
    BoundaryProblem problem = many_sites(Leader::do_, 1100);
    problem.closeness = 0;
    add_slots(problem, {Side::top, Side::bottom}, 1200, 60);
    const Placement placement = label::place_boundary(problem);
    CHECK(fault_in(problem, placement) == "");
    CHECK(placement.feasible);
    CHECK(!placement.optimal);
}

TEST_CASE("a caller's badness is asked a bounded number of times") {
    // On a diagonal, each site could take any label that is left, at several ports.
    BoundaryProblem problem = many_sites(Leader::po, 1200);
    for (label::BoundarySite& site : problem.sites) {
        site.x = site.y;
    }
    problem.sides = {Side::right};
    problem.ports = Ports::sliding;
    problem.closeness = 0;
    std::size_t calls = 0;
    problem.badness = [&](std::size_t, std::span<const Point>) {
        ++calls;
        return 1e4;
    };
    const Placement placement = label::place_boundary(problem);
    CHECK(placement.feasible);
    CHECK(calls < 1'000'000);
}

} // namespace legible::testing
