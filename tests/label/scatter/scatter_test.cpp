#include "harness/errors.hpp"
#include "label/scatter/checked.hpp"
#include "label/scatter/moves/solution.hpp"
#include "label/scatter/paper/free_rays.hpp"
#include "label/scatter/problems.hpp"

#include <legible/error.hpp>

#include <thread>

namespace legible::label {
namespace {

using testing::Random;

TEST_CASE("any mix of options gives a clean answer, by any method") {
    for (std::uint64_t seed = 0; seed < 120; ++seed) {
        CAPTURE(seed);
        ScatterProblem problem = testing::odd_problem(seed);
        problem.effort = seed % 4 == 0 ? Effort::default_ : Effort::fast;
        testing::place_checked(problem);
        problem.algorithm =
            seed % 4 == 0 ? ScatterAlgorithm::iterative_greedy : ScatterAlgorithm::no_lookahead;
        testing::place_checked(problem);
    }
}

TEST_CASE("barriers and crossable boxes hold in any mix, by any method") {
    for (std::uint64_t seed = 200; seed < 240; ++seed) {
        CAPTURE(seed);
        testing::with_each_algorithm(testing::obstructed_problem(seed), [](const Placement&) {});
    }
}

TEST_CASE("more effort places more of a crowd") {
    ScatterProblem problem = testing::cluster_problem(30, 30, 1);
    const auto placed_at = [&](Effort effort) {
        problem.effort = effort;
        return testing::place_checked(problem).labels.size();
    };
    const std::size_t standard = placed_at(Effort::default_);
    CHECK(placed_at(Effort::fast) < standard);
    CHECK(standard >= 28);
    CHECK(placed_at(Effort::best) == 30);
}

TEST_CASE("labels that have room need no leaders, and most sit on the right") {
    const ScatterProblem problem = testing::uniform_problem(30, {0, 0, 720, 450}, 1);
    const Placement placement = testing::place_checked(problem);
    CHECK(std::ranges::count(placement.labels, std::vector<Point>{}, &PlacedLabel::leader) == 30);
    const auto is_on_the_right = [&](const PlacedLabel& label) {
        return label.box.x0 == problem.sites[label.site].x + 4.5;
    };
    CHECK(std::ranges::count_if(placement.labels, is_on_the_right) > 20);
}

TEST_CASE("no label is left out for a less important one") {
    ScatterProblem problem = testing::cluster_problem(40, 30, 2);
    problem.effort = Effort::fast;
    for (std::size_t i = 0; i < problem.sites.size(); ++i) {
        problem.sites[i].priority = static_cast<double>(i);
    }
    const Placement placement = testing::place_checked(problem);
    REQUIRE(placement.unplaced.size() > 3);
    for (const std::size_t lost : placement.unplaced) {
        ScatterProblem rest = problem;
        for (ScatterSite& site : rest.sites) {
            site = {.x = site.x, .y = site.y, .r = site.r};
        }
        rest.sites[lost] = problem.sites[lost];
        const Placement alone = place_scatter(rest);
        if (alone.labels.empty()) {
            continue;
        }
        // Where it would go if it were alone, a more important label must be in the way.
        bool is_blocked = false;
        for (const PlacedLabel& label : placement.labels) {
            testing::scatter_rules::Checker checker(problem);
            PlacedLabel spaced = label;
            spaced.box = {label.box.x0 - 6, label.box.y0 - 1, label.box.x1 + 6, label.box.y1 + 1};
            checker.check_pair(alone.labels[0], spaced);
            checker.check_pair(spaced, alone.labels[0]);
            is_blocked |= label.site > lost && !checker.faults.empty();
        }
        CHECK_MESSAGE(is_blocked, "site ", lost);
    }
}

TEST_CASE("one important label wins over two lesser ones") {
    const ScatterProblem problem{.frame = {0, 0, 100, 16},
                                 .sites = {{.x = 25, .y = 20, .w = 30, .h = 14},
                                           {.x = 50, .y = 20, .w = 90, .h = 14, .priority = 1},
                                           {.x = 75, .y = 20, .w = 30, .h = 14}}};
    testing::check_unplaced(problem, {0, 2});
}

TEST_CASE("two dozen sites on one spot all get labels") {
    for (const double radius : {0.0, 3.5}) {
        const ScatterSite site{.x = 300, .y = 250, .r = radius, .w = 40, .h = 13.2};
        const ScatterProblem problem{.frame = {0, 0, 600, 500}, .sites = std::vector(24, site)};
        CHECK(testing::place_checked(problem).labels.size() == 24);
    }
}

TEST_CASE("sites in a row or a column all get labels") {
    for (const Point step : {Point{12, 0}, Point{0, 5}, Point{6, 6}}) {
        ScatterProblem problem{.frame = {-200, -200, 400, 400}};
        for (int i = 0; i < 12; ++i) {
            problem.sites.push_back({.x = i * step.x, .y = i * step.y, .r = 3, .w = 40, .h = 13.2});
        }
        CHECK(testing::place_checked(problem).labels.size() == 12);
    }
}

TEST_CASE("extremes of size and place have defined answers") {
    testing::check_all_placed({});
    testing::check_unplaced({.frame = {0, 0, 100, 100},
                             .sites = {{.x = 50, .y = 50, .r = 3, .w = 101, .h = 10},
                                       {.x = 20, .y = 20, .r = 3, .w = 0, .h = 0},
                                       {.x = 1e300, .y = -1e300, .r = 3, .w = 10, .h = 10},
                                       {.x = -30, .y = 80, .r = 3, .w = 10, .h = 10},
                                       {.x = 70, .y = 70, .r = 3, .w = 1e300, .h = 10}},
                             .obstacles = {{.box = Box{95, -1e300, 1e300, 1e300}},
                                           {.line = {{-1e15, 5}, {1e15, 5}}},
                                           {}}},
                            {0, 2, 4});
}

TEST_CASE("a forgotten frame is an error, and not an answer that places nothing") {
    CHECK_THROWS_WITH(place_scatter({.sites = {{.w = 10, .h = 10}}}),
                      "frame: is missing: give the box that labels stay in");
}

TEST_CASE("a hopelessly full frame still gives a clean answer") {
    ScatterProblem problem = testing::uniform_problem(700, {0, 0, 400, 300}, 3);
    problem.effort = Effort::fast;
    CHECK(testing::place_checked(problem).labels.size() > 10);
}

TEST_CASE("labels keep off a large cloud and a long line") {
    ScatterProblem problem = testing::cloud_problem(20, 20'000, 4);
    Random random(5);
    problem.sites.push_back(testing::named_dot({100, 450}, random));
    std::vector<Point>& line = problem.obstacles.emplace_back().line;
    for (int i = 0; i < 3000; ++i) {
        line.push_back({i * 0.27, 450 + random.normal(0, 5)});
    }
    const std::vector<std::size_t> unplaced = testing::place_checked(problem).unplaced;
    CHECK(std::ranges::count(unplaced, problem.sites.size() - 1) == 0);
    CHECK(unplaced.size() < 15);
}

TEST_CASE("threads: the answer is the same on any number, and clean across parts") {
    ScatterProblem problem = testing::uniform_problem(700, {0, 0, 1400, 1000}, 6);
    for (ScatterSite site : testing::cluster_problem(60, 70, 7).sites) {
        site.x += 1600;
        problem.sites.push_back(site);
    }
    problem.frame.x1 = 2400;
    problem.effort = Effort::fast;
    problem.threads = 1;
    const Placement alone = testing::place_checked(problem);
    CHECK(alone.labels.size() > 740);
    problem.threads = 3;
    CHECK(place_scatter(problem) == alone);
}

TEST_CASE("a stop is answered within one label's work, and in passes over all labels") {
    const ScatterProblem problem = testing::cluster_problem(5, 20, 9);
    const std::stop_source source;
    const scatter::ObstacleIndex obstacles(problem, source.get_token());
    std::vector candidate_sets{
        scatter::CandidateSet(obstacles, 0, 0, scatter::plan_for(Effort::default_))};
    scatter::Solution solution(candidate_sets);
    source.request_stop();
    const auto is_cancelled = [](const auto& call) {
        return testing::error_of(call) == "the layout was cancelled";
    };
    std::size_t work = 0;
    CHECK(is_cancelled([&] { candidate_sets[0].tier(scatter::Level::far, work); }));
    CHECK(is_cancelled([&] { return scatter::FreeRays(obstacles, 0); }));
    CHECK(is_cancelled([&] { solution.arrange(scatter::Arrangement(1)); }));
    CHECK(is_cancelled([&] { solution.positions(); }));
}

TEST_CASE("threads: a stop token ends the work with an error") {
    ScatterProblem problem = testing::uniform_problem(3000, {0, 0, 2000, 1200}, 8);
    problem.effort = Effort::best;
    for (const auto algorithm : {ScatterAlgorithm::automatic, ScatterAlgorithm::iterative_greedy}) {
        problem.algorithm = algorithm;
        const std::stop_source source;
        const std::jthread stopper([&] {
            std::this_thread::sleep_for(std::chrono::milliseconds(30));
            source.request_stop();
        });
        std::optional<ErrorKind> kind;
        try {
            place_scatter(problem, source.get_token());
        } catch (const Error& error) {
            kind = error.kind();
        }
        CHECK(kind == ErrorKind::cancelled);
    }
}

} // namespace
} // namespace legible::label
