#include "label/scatter/checked.hpp"
#include "label/scatter/problems.hpp"
#include "label/scatter/thin.hpp"

#include <numeric>
#include <set>

namespace legible::label::scatter {
namespace {

constexpr Box small_frame{0, 0, 660, 380};

std::vector<std::size_t> first_sites(std::size_t count) {
    std::vector<std::size_t> sites(count);
    std::iota(sites.begin(), sites.end(), 0U);
    return sites;
}

TEST_CASE("thinning keeps every label of a problem that is not overfull") {
    ScatterProblem problem = testing::uniform_problem(187, {0, 0, 660, 360}, 1);
    problem.sites.push_back({.x = 5, .y = 5, .w = 1e6, .h = 1e6});
    problem.sites.push_back({.x = 9, .y = 9, .r = 3});
    CHECK(sites_worth_labeling(problem) == first_sites(188));
    CHECK(sites_worth_labeling({}).empty());
}

TEST_CASE("thinning keeps pins, and then the most important") {
    ScatterProblem problem = testing::uniform_problem(1000, small_frame, 2);
    for (std::size_t i = 0; i < problem.sites.size(); ++i) {
        problem.sites[i].priority = -static_cast<double>(i);
    }
    problem.sites.back().pin = Point{10, 10};
    std::vector<std::size_t> kept = sites_worth_labeling(problem);
    REQUIRE(kept.size() > 100);
    CHECK(kept.back() == 999);
    kept.pop_back();
    CHECK(kept == first_sites(kept.size()));
    CHECK(kept.size() < 200);
}

TEST_CASE("thinning spreads equals over the picture, however the rows are sorted") {
    // Nine in ten lie in one small spot.
    ScatterProblem problem = testing::uniform_problem(400, small_frame, 3);
    for (const ScatterSite& site : testing::uniform_problem(3600, {0, 0, 100, 60}, 4).sites) {
        problem.sites.push_back(site);
    }
    std::ranges::sort(problem.sites, {}, &ScatterSite::x);
    std::multiset<std::pair<int, int>> tiles;
    for (const std::size_t site : sites_worth_labeling(problem)) {
        tiles.emplace(problem.sites[site].x / 165, problem.sites[site].y / 127);
    }
    for (int tile = 0; tile < 12; ++tile) {
        CHECK(tiles.count({tile % 4, tile / 4}) >= 7);
        CHECK(tiles.count({tile % 4, tile / 4}) <= 22);
    }
}

TEST_CASE("a thinned problem shows about as many labels however many sites it has") {
    for (const std::size_t count : {500U, 3000U, 20'000U}) {
        ScatterProblem problem = testing::uniform_problem(count, small_frame, count);
        problem.relax = true;
        problem.effort = Effort::fast;
        problem = testing::with_labels_on(problem, sites_worth_labeling(problem));
        CHECK(testing::place_checked(problem).labels.size() > 130);
    }
}

} // namespace
} // namespace legible::label::scatter
