#include "harness/random.hpp"
#include "label/line/rules.hpp"

#include <limits>
#include <span>

namespace legible::label {
namespace {

constexpr double unbounded = std::numeric_limits<double>::infinity();

LineProblem random_sliders(testing::Random& random, std::size_t most_sites) {
    LineProblem problem{.model = LineModel::sliding};
    const auto width = static_cast<double>(1 + random.below(8));
    for (std::size_t count = 1 + random.below(most_sites); count > 0; --count) {
        const auto x = static_cast<double>(random.below(12));
        problem.sites.push_back({.x = x, .y = 7, .w = width, .h = random.uniform(1, 5)});
    }
    return problem;
}

std::vector<double> sorted_xs(const LineProblem& problem) {
    std::vector<double> xs(problem.sites.size());
    std::ranges::transform(problem.sites, xs.begin(), &LineSite::x);
    std::ranges::sort(xs);
    return xs;
}

/// Tries above, below and nowhere for every label, given where the two rows end so far.
std::size_t most_sliders(std::span<const double> xs, double width, double above, double below) {
    if (xs.empty()) {
        return 0;
    }
    std::size_t most = most_sliders(xs.subspan(1), width, above, below);
    for (const auto& [own, other] : {std::pair{above, below}, {below, above}}) {
        if (own <= xs.front()) {
            const double end = std::max(own + width, xs.front());
            most = std::max(most, 1 + most_sliders(xs.subspan(1), width, end, other));
        }
    }
    return most;
}

TEST_CASE("as many sliding labels are placed as exhaustive search places") {
    testing::Random random(5);
    for (int round = 0; round < 3000; ++round) {
        CAPTURE(round);
        const LineProblem problem = random_sliders(random, 10);
        const Placement placement = place_line(problem);
        testing::check_legal(problem, placement);
        CHECK(placement.labels.size() ==
              most_sliders(sorted_xs(problem), problem.sites[0].w, -unbounded, -unbounded));
    }
}

TEST_CASE("the largest sliding width is that of the tightest run on either side") {
    testing::Random random(6);
    for (int round = 0; round < 3000; ++round) {
        CAPTURE(round);
        LineProblem problem = random_sliders(random, 20);
        problem.maximize = true;
        const std::vector<double> xs = sorted_xs(problem);
        double width = unbounded;
        for (std::size_t i = 0; i < xs.size(); ++i) {
            for (std::size_t between = 1; i + 2 * between + 2 < xs.size(); ++between) {
                const double room = xs[i + 2 * between + 2] - xs[i];
                width = std::min(width, room / static_cast<double>(between));
            }
        }
        const Placement placement = place_line(problem);
        testing::check_legal(problem, placement);
        CHECK(placement.feasible == (width > 0));
        const bool bounded = width > 0 && width < unbounded;
        CHECK(testing::near(placement.scale, bounded ? width / problem.sites[0].w : 1));
    }
}

TEST_CASE("sliding labels are centred, and neighbours give way equally") {
    LineProblem problem{.model = LineModel::sliding};
    for (const double x : {0, 5, 10}) {
        problem.sites.push_back({.x = x, .w = 20, .h = 10});
    }
    const Placement placement = place_line(problem);
    CHECK(testing::near(placement.labels[0].box.center().x, -5));
    CHECK(testing::near(placement.labels[1].box.center().x, 5));
    CHECK(testing::near(placement.labels[2].box.center().x, 15));
}

} // namespace
} // namespace legible::label
