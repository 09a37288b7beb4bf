#include "harness/random.hpp"
#include "label/line/rules.hpp"

#include <array>
#include <functional>

namespace legible::label {
namespace {

using testing::check_legal;

/// Tries every corner of every shape of every label.
class Exhaustion {
public:
    explicit Exhaustion(const LineProblem& problem, double scale = 1) {
        for (const LineSite& site : problem.sites) {
            options_.emplace_back();
            add_corners(site, {site.w * scale, site.h * scale});
            if (problem.model == LineModel::elastic) {
                const double area = site.w * site.h;
                for (const double width : {*problem.min_width, area / *problem.min_height}) {
                    add_corners(site, {width, area / width});
                }
            }
        }
    }

    bool fits(std::size_t omissions = 0, std::size_t site = 0) {
        if (site == options_.size()) {
            return true;
        }
        for (const Box& box : options_[site]) {
            if (std::ranges::none_of(placed_, std::bind_front(testing::collide, box))) {
                placed_.push_back(box);
                const bool rest_fit = fits(omissions, site + 1);
                placed_.pop_back();
                if (rest_fit) {
                    return true;
                }
            }
        }
        return omissions > 0 && fits(omissions - 1, site + 1);
    }

private:
    void add_corners(const LineSite& site, Size size) {
        for (const double x : {site.x - size.width, site.x}) {
            for (const double y : {site.y - size.height, site.y}) {
                options_.back().push_back(box_at({x, y}, size));
            }
        }
    }

    std::vector<std::vector<Box>> options_;
    std::vector<Box> placed_;
};

/// Whole numbers give ties and duplicates; rounding a shallow slope gives ties in one coordinate.
LineProblem random_corners(testing::Random& random, std::size_t most_sites) {
    constexpr std::array<Point, 9> runs{
        {{1, 0}, {0, 1}, {1, 1}, {1, -1}, {2, 1}, {1, -3}, {1, 0.4}, {1, 0.02}, {0.03, -1}}};
    const Point run = runs[random.below(runs.size())];
    const bool whole = random.chance(0.6);
    const auto draw = [&](double low, double high) {
        return whole ? std::round(random.uniform(low, high)) : random.uniform(low, high);
    };
    const bool one_height = random.chance(0.5);
    const double common = draw(1, 6);
    const double extent = random.uniform(2, 16);
    LineProblem problem;
    for (std::size_t count = 3 + random.below(most_sites - 2); count > 0; --count) {
        const Point at = run * draw(0, extent);
        const double other = draw(1, 9);
        problem.sites.push_back({.x = std::round(at.x * 10) / 10,
                                 .y = std::round(at.y * 10) / 10,
                                 .w = one_height ? other : common,
                                 .h = one_height ? common : other});
    }
    return problem;
}

TEST_CASE("corner labels are all placed exactly when exhaustive search places them") {
    testing::Random random(1);
    int feasible = 0;
    for (int round = 0; round < 20000; ++round) {
        CAPTURE(round);
        const LineProblem problem = random_corners(random, 10);
        const Placement placement = place_line(problem);
        check_legal(problem, placement);
        CHECK(placement.feasible == Exhaustion(problem).fits());
        feasible += placement.feasible ? 1 : 0;
    }
    CHECK(feasible > 5000);
    CHECK(feasible < 15000);
}

TEST_CASE("when corner labels do not all fit, no labeling of a few sites has more") {
    testing::Random random(2);
    for (int round = 0; round < 2000; ++round) {
        CAPTURE(round);
        const LineProblem problem = random_corners(random, 9);
        const Placement placement = place_line(problem);
        if (!placement.feasible) {
            CHECK_FALSE(Exhaustion(problem).fits(placement.unplaced.size() - 1));
        }
    }
}

TEST_CASE("corner labels fit at the largest scale and not above it") {
    testing::Random random(3);
    int bounded = 0;
    for (int round = 0; round < 2000; ++round) {
        CAPTURE(round);
        LineProblem problem = random_corners(random, 9);
        problem.maximize = true;
        const Placement placement = place_line(problem);
        check_legal(problem, placement);
        if (placement.optimal) {
            CHECK_FALSE(Exhaustion(problem, placement.scale * 1.0001).fits());
            ++bounded;
        } else {
            CHECK(Exhaustion(problem, placement.feasible ? 1e4 : 1e-3).fits() ==
                  placement.feasible);
        }
    }
    CHECK(bounded > 1000);
}

TEST_CASE("elastic labels are placed whenever a mix of extreme and given shapes fits") {
    testing::Random random(4);
    int reshaped = 0;
    for (int round = 0; round < 3000; ++round) {
        CAPTURE(round);
        LineProblem problem = random_corners(random, 7);
        const bool fits_as_given = Exhaustion(problem).fits();
        problem.model = LineModel::elastic;
        problem.min_width = std::ranges::min(problem.sites, {}, &LineSite::w).w;
        problem.min_height = std::ranges::min(problem.sites, {}, &LineSite::h).h;
        const Placement placement = place_line(problem);
        check_legal(problem, placement);
        CHECK(placement.feasible == Exhaustion(problem).fits());
        for (const PlacedLabel& label : placement.labels) {
            CHECK(label.box.width() > *problem.min_width - 1e-9);
            CHECK(label.box.height() > *problem.min_height - 1e-9);
            CHECK(
                (!fits_as_given || testing::near(label.box.width(), problem.sites[label.site].w)));
        }
        reshaped += placement.feasible && !fits_as_given ? 1 : 0;
    }
    CHECK(reshaped > 50);
}

TEST_CASE("elastic labels can fit where Theorem 4.1 says that they do not") {
    LineProblem elastic{.model = LineModel::elastic, .min_width = 16, .min_height = 16};
    LineProblem narrowest;
    for (const auto& [at, area] :
         {std::pair{0, 2}, {1, 2}, {2, 3}, {2, 3}, {9, 1}, {14, 1}, {15, 3}, {16, 3}, {17, 1}}) {
        elastic.sites.push_back({.x = 4.0 * at, .y = 3.0 * at, .w = 16.0 * area, .h = 16});
        narrowest.sites.push_back({.x = 4.0 * at, .y = 3.0 * at, .w = 16, .h = 16.0 * area});
    }
    CHECK_FALSE(Exhaustion(narrowest).fits());
    const Placement placement = place_line(elastic);
    check_legal(elastic, placement);
    CHECK(placement.feasible);
}

} // namespace
} // namespace legible::label
