#include "harness/errors.hpp"
#include "label/boundary/problems.hpp"

namespace legible::testing {
namespace {

BoundaryProblem sound_problem() {
    BoundaryProblem problem{.frame = boundary_frame};
    problem.sites = {{.x = 100, .y = 100}, {.x = 200, .y = 300}};
    add_slots(problem, Side::left, 2, 0);
    return problem;
}

doctest::String error_after(const std::function<void(BoundaryProblem&)>& spoil) {
    BoundaryProblem problem = sound_problem();
    spoil(problem);
    return error_of([&] { label::place_boundary(problem); });
}

} // namespace

TEST_CASE("a bad problem is refused with its place") {
    CHECK(error_after([](auto& p) { p.sites[1].y = NAN; }) ==
          "sites[1].y: must be a finite number");
    CHECK(error_after([](auto& p) { p.sites[0].x = -5; }) == mentions("sites[0]: lies outside"));
    CHECK(error_after([](auto& p) { p.angle = 0; }) == mentions("angle: must be above 0"));
    CHECK(error_after([](auto& p) { p.closeness = -1; }) == "closeness: must not be negative");
    CHECK(error_after([](auto& p) { p.frame.x1 = -1; }) == mentions("frame: must be"));
    CHECK(error_after([](auto& p) { p.slots.clear(); }) == mentions("either slots or sides"));
    CHECK(error_after([](auto& p) { p.sides = {Side::top}; }) == mentions("together with slots"));
    CHECK(error_after([](auto& p) { p.slots[1].box.y0 = 100; }) ==
          "slots[1].box: overlaps, or lies behind, slots[0]");
    CHECK(error_after([](auto& p) { p.slots[1].box.x0 = -1e308; }) ==
          "slots[1].box: must lie within 10,000,000 of the origin");
    CHECK(error_after([](auto& p) { p.slots[1].side = Side::right; }) ==
          mentions("beyond its side"));
    CHECK(error_after([](auto& p) { p.leader = Leader::opo; }) == mentions("turn between the two"));
    CHECK(error_after([](auto& p) { p.sites.resize(200'001); }) ==
          "sites: must be at most 200,000");
    CHECK(error_after([](auto& p) {
              p.badness = [](std::size_t, std::span<const Point>) { return -1.0; };
          }) == mentions("badness: must return a finite number"));
}

TEST_CASE("a combination without an algorithm lists those that have one") {
    CHECK(error_after([](auto& p) { add_slots(p, Side::top, 1); }) ==
          mentions("s and opo leaders take slots on any sides"));
    CHECK(error_after([](auto& p) {
              p.leader = Leader::s;
              p.objective = Objective::bends;
          }) == mentions("s leaders take length or legal"));
}

TEST_CASE("no sites need no labels") {
    CHECK(label::place_boundary({.frame = boundary_frame}) == Placement{.optimal = true});
}

TEST_CASE("what a badness throws reaches the caller") {
    CHECK(error_after([](auto& p) {
              p.badness = [](std::size_t, std::span<const Point>) -> double {
                  throw Error("mine");
              };
          }) == "mine");
}

TEST_CASE("do leaders at the least of angles still reach labels in line with their sites") {
    const BoundaryProblem problem{
        .frame = boundary_frame,
        .sites = {{.x = 100, .y = 100, .w = 30, .h = 10}, {.x = 200, .y = 300, .w = 30, .h = 10}},
        .sides = {Side::left},
        .leader = Leader::do_,
        .angle = 1e-300};
    CHECK(label::place_boundary(problem).feasible);
}

TEST_CASE("a stop ends the work at the next leader") {
    std::stop_source source;
    int calls = 0;
    BoundaryProblem problem = sound_problem();
    problem.badness = [&](std::size_t, std::span<const Point>) {
        source.request_stop();
        return ++calls;
    };
    CHECK(error_of([&] { label::place_boundary(problem, source.get_token()); }) ==
          "the layout was cancelled");
    CHECK(calls == 1);
}

} // namespace legible::testing
