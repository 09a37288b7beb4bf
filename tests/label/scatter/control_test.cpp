#include "harness/errors.hpp"
#include "label/scatter/checked.hpp"
#include "label/scatter/problems.hpp"

namespace legible::label {
namespace {

using testing::check_all_placed;
using testing::check_unplaced;
using testing::place_checked;
using testing::with_each_algorithm;

ScatterProblem one_dot() {
    return {.frame = {0, 0, 800, 400}, .sites = {{.x = 200, .y = 200, .r = 3, .w = 40, .h = 14}}};
}

void with_only_label(const ScatterProblem& problem, const auto& check) {
    with_each_algorithm(problem, [&](const Placement& placement) {
        REQUIRE(placement.labels.size() == 1);
        check(placement.labels.front());
    });
}

TEST_CASE("a label with room sits in line on the right, or on the left at the frame's edge") {
    ScatterProblem problem = one_dot();
    CHECK(place_checked(problem).labels ==
          std::vector<PlacedLabel>{{0, {204.5, 193, 244.5, 207}, {}}});
    problem.frame.x1 = 210;
    CHECK(place_checked(problem).labels ==
          std::vector<PlacedLabel>{{0, {155.5, 193, 195.5, 207}, {}}});
}

TEST_CASE("a label avoids a side where another marker could be taken for its own") {
    ScatterProblem problem = one_dot();
    problem.sites.push_back({.x = 254, .y = 200, .r = 3});
    CHECK(place_checked(problem).labels.at(0).box.x1 < 200);
}

TEST_CASE("a label takes the direction that it prefers") {
    using enum Direction;
    const std::vector<std::pair<Direction, Point>> cases{
        {right, {1, 0}}, {top_right, {1, -1}},   {top, {0, -1}},   {top_left, {-1, -1}},
        {left, {-1, 0}}, {bottom_left, {-1, 1}}, {bottom, {0, 1}}, {bottom_right, {1, 1}}};
    const auto side = [](double offset) { return std::round(std::clamp(offset, -1.0, 1.0)); };
    for (const auto& [direction, expected] : cases) {
        ScatterProblem problem = one_dot();
        problem.sites[0].direction = direction;
        const Point center = place_checked(problem).labels.at(0).box.center();
        CHECK(Point{side(center.x - 200), side(center.y - 200)} == expected);
    }
}

TEST_CASE("a label goes inside a bubble that it fits, clear of bubbles that overlap it") {
    ScatterProblem problem = one_dot();
    problem.sites[0].r = 35;
    const auto check_inside = [&](bool expected) {
        with_only_label(problem, [&](const PlacedLabel& label) {
            CHECK(testing::scatter_rules::is_inside(problem.sites[0], label.box) == expected);
        });
    };
    CHECK(place_checked(problem).labels.at(0).box.center() == Point{200, 200});
    problem.sites.push_back({.x = 200, .y = 228, .r = 28});
    check_inside(true);
    problem.sites[0].inside = false;
    check_inside(false);
}

TEST_CASE("a dot within a larger bubble leads out of it") {
    ScatterProblem problem = one_dot();
    problem.sites.push_back({.x = 210, .y = 200, .r = 60});
    with_only_label(problem, [](const PlacedLabel& label) { CHECK(label.leader.size() == 2); });
}

TEST_CASE("a pinned label stays put, with a leader if it is far") {
    ScatterProblem problem = one_dot();
    problem.sites[0].pin = Point{205, 190};
    with_only_label(problem, [](const PlacedLabel& label) { CHECK(label.leader.empty()); });
    problem.sites[0].pin = Point{700, 100};
    with_only_label(problem, [](const PlacedLabel& label) {
        CHECK(label.leader.at(1).y == doctest::Approx(107));
    });
}

TEST_CASE("a pin that cannot be clean is unplaced") {
    ScatterProblem problem = one_dot();
    for (const Point pin : {Point{190, 195}, Point{790, 100}, Point{1e300, 0}}) {
        problem.sites[0].pin = pin;
        check_unplaced(problem, {0});
    }
}

TEST_CASE("of two pins that collide the more important stays, then the earlier") {
    ScatterProblem problem = one_dot();
    problem.sites[0].pin = Point{250, 220};
    problem.sites.push_back({.x = 200, .y = 260, .r = 3, .w = 40, .h = 14, .pin = Point{255, 225}});
    check_unplaced(problem, {1});
    problem.sites[1].priority = 1;
    check_unplaced(problem, {0});
}

TEST_CASE("a pin keeps its place from a more important label") {
    ScatterProblem problem = one_dot();
    problem.sites[0].priority = 9;
    problem.sites.push_back({.x = 300, .y = 200, .r = 3, .w = 40, .h = 14, .pin = Point{210, 193}});
    check_all_placed(problem);
}

TEST_CASE("a label reaches its region, however small and far") {
    ScatterProblem problem = one_dot();
    problem.sites[0].within = Box{700, 0, 800, 400};
    check_all_placed(problem);
    problem.sites[0].within = Box{700, 31, 740, 45};
    CHECK(place_checked(problem).labels.size() == 1);
    problem.sites[0].within = Box{700, 31, 739, 45};
    check_unplaced(problem, {0});
}

TEST_CASE("max_leader leaves a label out rather than far away") {
    ScatterProblem problem = one_dot();
    problem.sites[0].within = Box{250, 0, 800, 400};
    problem.sites[0].max_leader = 55;
    check_all_placed(problem);
    problem.sites[0].max_leader = 45;
    check_unplaced(problem, {0});
    problem.sites[0].within.reset();
    problem.sites[0].max_leader = 0;
    check_all_placed(problem);
}

TEST_CASE("always_leader gives every label a leader that shows") {
    ScatterProblem problem = testing::cluster_problem(10, 60, 1);
    for (ScatterSite& site : problem.sites) {
        site.always_leader = true;
    }
    with_each_algorithm(problem, [](const Placement& placement) {
        CHECK(placement.labels.size() == 10);
        for (const PlacedLabel& label : placement.labels) {
            REQUIRE(label.leader.size() >= 2);
            CHECK(testing::scatter_rules::apart(label.leader.front(), label.leader.back()) > 9.9);
        }
    });
}

TEST_CASE("a leader bends only where a straight one cannot get out") {
    ScatterProblem problem = one_dot();
    // A dead end that opens to the right, above the site.
    problem.obstacles = {{.box = Box{100, 100, 195, 300}},
                         {.box = Box{195, 205, 300, 300}},
                         {.box = Box{205, 184, 300, 205}},
                         {.box = Box{195, 100, 300, 176}}};
    CHECK(place_checked(problem).labels.at(0).leader.size() == 3);
    problem.obstacles.pop_back();
    CHECK(place_checked(problem).labels.at(0).leader.size() == 2);
}

TEST_CASE("a bare point on a bar's edge or on a line gets a label beside it") {
    ScatterProblem problem = one_dot();
    problem.sites[0].r = 0;
    const std::vector<Obstacle> obstacles{{.box = Box{170, 200, 230, 400}},
                                          {.box = Box{0, 190, 200, 210}},
                                          {.line = {{0, 200}, {800, 200}}},
                                          {.line = {{100, 300}, {300, 100}}},
                                          {.line = {{180, 100}, {200, 200}, {220, 100}}}};
    for (const Obstacle& obstacle : obstacles) {
        problem.obstacles = {obstacle};
        with_only_label(problem, [](const PlacedLabel& label) { CHECK(label.leader.empty()); });
    }
}

TEST_CASE("a leader passes through a box only if it is crossable") {
    ScatterProblem problem = one_dot();
    problem.obstacles = {{.box = Box{150, 150, 250, 250}}};
    check_unplaced(problem, {0});
    problem.obstacles[0].crossable = true;
    check_all_placed(problem);
}

TEST_CASE("a leader crosses a line unless it is a barrier") {
    ScatterProblem problem = one_dot();
    problem.obstacles = {{.line = {{190, 190}, {210, 190}, {210, 210}, {190, 210}, {190, 190}}}};
    check_all_placed(problem);
    problem.obstacles[0].barrier = true;
    check_unplaced(problem, {0});
    problem.obstacles[0].line.pop_back();
    check_all_placed(problem);
}

TEST_CASE("nonsense is an error that names its place") {
    const auto error_after = [](const auto& spoil) {
        ScatterProblem problem = one_dot();
        problem.sites.push_back(problem.sites[0]);
        spoil(problem, problem.sites[1]);
        return testing::error_of([&] { place_scatter(problem); });
    };
    using testing::mentions;
    constexpr double nan = std::numeric_limits<double>::quiet_NaN();
    CHECK(error_after([](auto&, auto& site) { site.y = nan; }) ==
          "sites[1].y: must be a finite number");
    CHECK(error_after([](auto&, auto& site) { site.w = -1; }) ==
          "sites[1].w: must not be negative");
    CHECK(error_after([](auto&, auto& site) { site.r = 1e9; }) ==
          mentions("sites[1].r: must be at most"));
    CHECK(error_after([](auto&, auto& site) { site.h.reset(); }) ==
          mentions("sites[1].h: is missing"));
    CHECK(error_after([](auto&, auto& site) { site.priority = nan; }) ==
          mentions("sites[1].priority"));
    CHECK(error_after([](auto&, auto& site) { site.max_leader = nan; }) ==
          mentions("sites[1].max_leader"));
    CHECK(error_after([](auto&, auto& site) { site.pin = Point{nan, 0}; }) ==
          mentions("sites[1].pin"));
    CHECK(error_after([](auto&, auto& site) { site.within = Box{9, 0, 1, 1}; }) ==
          mentions("sites[1].within"));
    CHECK(error_after([](auto& problem, auto&) { problem.frame.x1 = -1; }) ==
          mentions("frame: must be"));
    CHECK(error_after([](auto& problem, auto&) { problem.obstacles = {{.line = {{0, nan}}}}; }) ==
          mentions("obstacles[0].line"));
    CHECK(error_after([](auto& problem, auto&) {
              problem.obstacles = {{.line = {{0, 0}, {9, 9}}, .crossable = true}};
          }) == "obstacles[0].crossable: is only for a box, not for a line");
    CHECK(error_after([](auto& problem, auto&) {
              problem.obstacles = {{.box = Box{}, .barrier = true}};
          }) == "obstacles[0].barrier: is only for a line, not for a box");
}

} // namespace
} // namespace legible::label
