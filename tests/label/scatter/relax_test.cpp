#include "harness/errors.hpp"
#include "label/scatter/checked.hpp"
#include "label/scatter/model/cover_map.hpp"
#include "label/scatter/problems.hpp"

namespace legible::label {
namespace {

using testing::markers_under;
using testing::place_checked;
using testing::Random;

ScatterProblem relaxed(ScatterProblem problem) {
    problem.relax = true;
    return problem;
}

/// One label at (200, 200), among plain dots that stand `pitch` apart all over `cloud`.
ScatterProblem dot_in_cloud(const Box& cloud, int pitch = 5) {
    ScatterProblem problem{.frame = {0, 0, 400, 400},
                           .sites = {{.x = 200, .y = 200, .r = 2, .w = 40, .h = 13}},
                           .relax = true};
    for (int y = 1; y < cloud.height(); y += pitch) {
        for (int x = 1; x < cloud.width(); x += pitch) {
            problem.sites.push_back({.x = cloud.x0 + x, .y = cloud.y0 + y, .r = 2.5});
        }
    }
    return problem;
}

void with_relaxed_label(const ScatterProblem& problem, const auto& check) {
    testing::with_each_algorithm(problem, [&](const Placement& placement) {
        REQUIRE(placement.unplaced.empty());
        CHECK(placement.labels.front().relaxed);
        check(placement.labels.front());
    });
}

TEST_CASE("relaxed: any mix of options keeps the rules, by any method") {
    std::ptrdiff_t relaxed_labels = 0;
    for (std::uint64_t seed = 300; seed < 380; ++seed) {
        CAPTURE(seed);
        ScatterProblem problem = relaxed(testing::obstructed_problem(seed));
        Random random(seed + 1);
        for (std::size_t left = random.below(4) * 250; left > 0; --left) {
            const Point at = testing::point_near(problem.frame.center(), 50, random);
            problem.sites.push_back({.x = at.x, .y = at.y, .r = random.uniform(-1, 1) + 1});
        }
        problem.effort = seed % 5 == 0 ? Effort::default_ : Effort::fast;
        problem.algorithm = static_cast<ScatterAlgorithm>(seed % 2 == 0 ? 0 : seed % 3);
        relaxed_labels +=
            std::ranges::count_if(place_checked(problem).labels, &PlacedLabel::relaxed);
    }
    CHECK(relaxed_labels > 100);
}

TEST_CASE("relaxed: labels that have room are placed as they would be anyway") {
    const ScatterProblem problem = testing::uniform_problem(30, {0, 0, 720, 450}, 1);
    CHECK(place_checked(relaxed(problem)) == place_scatter(problem));
}

TEST_CASE("relaxed: a leader leaves a cloud by the nearest edge, and the label covers nothing") {
    ScatterProblem problem = dot_in_cloud({150, 50, 390, 350});
    with_relaxed_label(problem, [&](const PlacedLabel& label) {
        CHECK(label.box.x1 == doctest::Approx(145).epsilon(0.04));
        CHECK(markers_under(problem, label) == 0);
    });
    problem.relax = false;
    testing::check_unplaced(problem, {0});
}

TEST_CASE("relaxed: a clean place wins unless it is far worse") {
    const auto is_relaxed_with_lane_of = [](double length) {
        // The cloud ends 25 px to the left, and a lane runs through it to the right.
        ScatterProblem problem = dot_in_cloud({175, 50, 200 + length, 350});
        std::erase_if(problem.sites, [](const ScatterSite& site) {
            return !site.w && site.x > 200 && std::abs(site.y - 200) < 5;
        });
        return place_checked(problem).labels.at(0).relaxed;
    };
    CHECK_FALSE(is_relaxed_with_lane_of(50));
    CHECK(is_relaxed_with_lane_of(140));
}

TEST_CASE("relaxed: a leader keeps off labelled markers where it has the choice") {
    ScatterProblem problem = dot_in_cloud({150, 50, 390, 350});
    const Point tip = place_checked(problem).labels.at(0).leader.back();
    problem.sites.push_back({.x = 100 + tip.x / 2, .y = 100 + tip.y / 2, .r = 4, .w = 999, .h = 9});
    const std::vector<Point> leader = place_checked(problem).labels.at(0).leader;
    using namespace testing::scatter_rules;
    CHECK(apart(spot(problem.sites.back()), Line{leader.at(0), leader.at(1)}) >= 4);
}

TEST_CASE("relaxed: with dots everywhere, a label covers the fewest") {
    ScatterProblem problem = dot_in_cloud({0, 0, 400, 400});
    // Above and to the left, only a ninth of them stay.
    std::erase_if(problem.sites, [](const ScatterSite& site) {
        return site.x < 185 && site.y < 185 && std::fmod(site.x, 15) + std::fmod(site.y, 15) != 2;
    });
    with_relaxed_label(
        problem, [&](const PlacedLabel& label) { CHECK(markers_under(problem, label) <= 6); });
}

TEST_CASE("relaxed: max_leader, within, direction, always_leader and pins hold") {
    ScatterProblem problem = dot_in_cloud({0, 0, 400, 400});
    const ScatterSite plain = problem.sites[0];
    for (const double longest : {0.0, 2.0, 6.0, 20.0}) {
        problem.sites[0].max_leader = longest;
        testing::check_all_placed(problem);
    }
    problem.sites[0] = plain;
    problem.sites[0].within = Box{330, 20, 370, 33};
    testing::check_all_placed(problem);
    problem.sites[0] = plain;
    problem.sites[0].pin = Point{250, 120};
    testing::check_all_placed(problem);
    problem.sites[0] = plain;
    problem.sites[0].direction = Direction::left;
    problem.sites[0].always_leader = true;
    with_relaxed_label(problem, [](const PlacedLabel& label) {
        CHECK(label.box.x1 < 190);
        CHECK(label.leader.size() == 2);
    });
}

TEST_CASE("relaxed: a label covers lines as a last resort, and barriers never") {
    ScatterProblem problem = dot_in_cloud({});
    for (int y = 5; y < 400; y += 10) {
        problem.obstacles.push_back({.line = {{0, y + 0.0}, {400, y + 0.0}}});
    }
    with_relaxed_label(problem, [](const PlacedLabel& label) { CHECK(label.leader.empty()); });
    for (Obstacle& obstacle : problem.obstacles) {
        obstacle.barrier = true;
    }
    testing::check_unplaced(problem, {0});
}

TEST_CASE("relaxed: a crowd that leaves clean labels out is labelled whole") {
    for (std::uint64_t seed = 0; seed < 2; ++seed) {
        const ScatterProblem problem = testing::cluster_problem(60, 40, seed);
        CHECK(place_scatter(problem).unplaced.size() > 5);
        CHECK(place_checked(relaxed(problem)).unplaced.empty());
    }
    const ScatterSite site{.x = 330, .y = 190, .r = 3, .w = 45, .h = 13.2};
    CHECK(place_checked({.frame = {0, 0, 660, 380}, .sites = std::vector(50, site), .relax = true})
              .unplaced.empty());
}

TEST_CASE("relaxed: a negotiation that is slow to gain goes on until the crowd is whole") {
    for (const std::uint64_t seed : {2U, 5U, 8U}) {
        CHECK(place_scatter(relaxed(testing::cluster_problem(100, 70, seed))).unplaced.empty());
    }
}

TEST_CASE("relaxed: the labels in the middle of a row leave it on both sides") {
    Random random(1);
    ScatterProblem problem{.frame = {0, 0, 700, 420}, .relax = true};
    for (int i = 0; i < 70; ++i) {
        problem.sites.push_back(testing::named_dot({80 + 7.7 * i, 210}, random));
    }
    const Placement placement = place_scatter(problem);
    CHECK(placement.unplaced.empty());
    for (const double side : {-1, 1}) {
        CHECK(std::ranges::count_if(placement.labels, [&](const PlacedLabel& label) {
                  return label.site >= 25 && label.site < 45 && side * (label.box.y0 - 210) > 50;
              }) >= 2);
    }
    CHECK(testing::mean_gap(problem, placement) < 55);
}

/// Each site is less important than the one before.
ScatterProblem ranked_in_order(ScatterProblem problem) {
    for (std::size_t i = 0; i < problem.sites.size(); ++i) {
        problem.sites[i].priority = -static_cast<double>(i);
    }
    return problem;
}

TEST_CASE("relaxed: when labels must go, they go from the bottom") {
    ScatterProblem problem = ranked_in_order(relaxed(testing::cluster_problem(90, 45, 3)));
    problem.frame = {200, 170, 600, 430};
    const Placement placement = place_checked(problem);
    REQUIRE(placement.unplaced.size() > 20);
    CHECK(placement.unplaced.front() > placement.labels.size() * 3 / 4);
}

TEST_CASE(
    "relaxed: an important label that had all its turns gets more when lesser ones give way") {
    ScatterProblem problem = ranked_in_order(relaxed(testing::cluster_problem(75, 55, 1)));
    problem.frame = {170, 150, 630, 450};
    for (ScatterSite& site : problem.sites) {
        *site.w += 20;
    }
    const Placement placement = place_checked(problem);
    REQUIRE(placement.unplaced.size() > 10);
    CHECK(placement.unplaced.front() > placement.labels.size() * 4 / 5);
}

TEST_CASE("relaxed: extremes of size and place have defined answers") {
    testing::check_all_placed({.relax = true});
    ScatterProblem problem = dot_in_cloud({150, 150, 250, 250});
    problem.frame = {-1e9, -1e9, 1e9, 1e9};
    problem.sites.push_back({.x = 1e300, .y = -1e300, .r = 3});
    problem.sites.push_back({.x = 210, .y = 200, .w = 0, .h = 0});
    problem.obstacles = {{.line = {{-1e15, 5}, {1e15, 6}}}, {}};
    testing::check_all_placed(problem);
}

TEST_CASE("threads: relaxed labels are the same on any number") {
    ScatterProblem problem = relaxed(testing::cloud_problem(60, 3000, 1));
    for (ScatterSite site : testing::cloud_problem(60, 3000, 2).sites) {
        site.x += 1200;
        problem.sites.push_back(site);
    }
    problem.frame.x1 = 2000;
    problem.threads = 1;
    const Placement alone = place_checked(problem);
    CHECK(alone.unplaced.empty());
    problem.threads = 3;
    CHECK(place_scatter(problem) == alone);
}

TEST_CASE("the cover map counts the dots and the length of line under a box") {
    Random random(1);
    ScatterProblem problem{.frame = {0, 0, 300, 200}};
    for (int i = 0; i < 2000; ++i) {
        const Point at = testing::point_in({0, 0, 300, 150}, random);
        problem.sites.push_back({.x = at.x, .y = at.y, .r = 1});
    }
    problem.obstacles = {{.line = {{-50, 190}, {350, 190}}},
                         {.line = {{0, 180}, {300, 180}}, .barrier = true}};
    const scatter::CoverMap map(problem, {});
    const auto covered_by = [&](const Box& box) {
        const Point site{17, 40};
        scatter::RectLanes boxes{};
        boxes.set(5, scatter::to_rect(box, site));
        return map.covered_by(site, boxes)[5];
    };
    const auto dots_in = [&](const Box& box) {
        return static_cast<double>(std::ranges::count_if(problem.sites, [&](const auto& site) {
            return testing::scatter_rules::covers(box, site);
        }));
    };
    for (int i = 0; i < 50; ++i) {
        const Box box = box_at(testing::point_in({-20, -5, 280, 140}, random), {40, 13});
        CHECK(covered_by(box) > dots_in(grown(box, -3)) - 1e-6);
        CHECK(covered_by(box) < dots_in(grown(box, 5)) + 1e-6);
    }
    CHECK(covered_by({100, 170, 180, 195}) == doctest::Approx(10).epsilon(0.05));
    CHECK(covered_by({100, 170, 180, 185}) == doctest::Approx(0));

    const std::stop_source source;
    source.request_stop();
    CHECK(testing::error_of([&] { return scatter::CoverMap(problem, source.get_token()); }) ==
          "the layout was cancelled");
}

} // namespace
} // namespace legible::label
