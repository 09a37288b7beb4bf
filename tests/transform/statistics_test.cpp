#include "harness/errors.hpp"
#include "transform/aggregate.hpp"
#include "transform/bin.hpp"
#include "transform/fit.hpp"
#include "transform/quantile.hpp"
#include "transform/stack.hpp"

#include <cmath>
#include <numeric>

namespace legible {
namespace {

using Numbers = std::vector<double>;

std::vector<Sample> samples_at(double position, const Numbers& values) {
    std::vector<Sample> samples;
    for (const double value : values) {
        samples.push_back({position, value, samples.size()});
    }
    return samples;
}

// Positions (n − 1)p are 2.25, 4.5 and 6.75; the fences are 4.25 − 6.75 and 8.75 + 6.75.
TEST_CASE("quartiles interpolate, and whiskers stop at the last value within reach") {
    const BoxSummary summary =
        summarize(samples_at(0, {1, 3, 4, 5, 6, 7, 8, 9, 15, 16}), 1.5).at(0);
    CHECK(summary.lower_quartile == 4.25);
    CHECK(summary.median == 6.5);
    CHECK(summary.upper_quartile == 8.75);
    CHECK(summary.whiskers.low == 1);
    CHECK(summary.whiskers.high == 15);
    REQUIRE(summary.outliers.size() == 1);
    CHECK(summary.outliers[0].row == 9);
    CHECK(summarize(samples_at(0, {7}), 1.5).at(0).whiskers.high == 7);
}

TEST_CASE("aggregates") {
    Numbers values{4, 1, 10, 5};
    CHECK(aggregated(values, Aggregate::sum) == 20);
    CHECK(aggregated(values, Aggregate::mean) == 5);
    CHECK(aggregated(values, Aggregate::median) == 4.5);
    CHECK(aggregated(values, Aggregate::min) == 1);
    CHECK(aggregated(values, Aggregate::max) == 10);
    CHECK(aggregated(values, Aggregate::count) == 4);
}

// Anscombe's first set (1973), whose published line is y = 3.00 + 0.500x.
TEST_CASE("least squares, also far from the origin") {
    std::vector<Point> points{{10, 8.04}, {8, 6.95}, {13, 7.58},  {9, 8.81}, {11, 8.33}, {14, 9.96},
                              {6, 7.24},  {4, 4.26}, {12, 10.84}, {7, 4.82}, {5, 5.68}};
    CHECK(least_squares(points)->slope == doctest::Approx(0.50009).epsilon(1e-5));
    CHECK(least_squares(points)->at(0) == doctest::Approx(3.00009).epsilon(1e-5));
    for (Point& point : points) {
        point.x += 1.7e9;
    }
    CHECK(least_squares(points)->slope == doctest::Approx(0.50009).epsilon(1e-5));
    CHECK_FALSE(least_squares(std::vector<Point>{{1, 2}, {1, 3}}));
}

// For 0 to 999 the interquartile range is 499.5, and 2 × 499.5 / ∛1000 is 99.9.
TEST_CASE("bins have a round width near Freedman and Diaconis's") {
    Numbers values(1000);
    std::iota(values.begin(), values.end(), 0.0);
    CHECK(rough_bin_width(values, {}) == doctest::Approx(99.9));
    CHECK(bin_edges(values, {}, 100, "") ==
          Numbers{0, 100, 200, 300, 400, 500, 600, 700, 800, 900, 1000});
    CHECK(testing::error_of([&] { bin_edges(values, {.width = 1e-9}, 100, "here"); }) ==
          testing::mentions("\"bins\" of 100"));
}

TEST_CASE("a value on an edge is in the bin above, even where doubles cannot hold the edge") {
    const Numbers edges = bin_edges(Numbers{0.1, 0.3, 0.7}, {.width = 0.1}, 100, "");
    CHECK(edges == Numbers{0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8});
    CHECK(bin_of(0.3, edges) == 2);
    CHECK(bin_of(0.7, edges) == 6);
}

TEST_CASE("rows are counted by bin, and empty bins are left out") {
    const auto counts = counts_by_bin({{25, 1, 0}, {3, 1, 1}, {21, 1, 2}}, Numbers{0, 10, 20, 30});
    REQUIRE(counts.size() == 2);
    CHECK(counts[1].position == 2);
    CHECK(counts[1].value == 2);
}

TEST_CASE("a position is a gap only if all of its rows are") {
    std::vector<Sample> samples{{2, NAN, 0}, {1, NAN, 1}, {1, 4, 2}};
    combine(samples, Aggregate::mean);
    REQUIRE(samples.size() == 2);
    CHECK(samples[0].value == 4);
    CHECK(std::isnan(samples[1].value));
}

TEST_CASE("stacks grow away from zero, and shares end at one") {
    Stacker sums(Stack::sum, {{0, samples_at(1, {3, -2, 4})}}, "");
    CHECK(sums.push(1, 3).to == 3);
    CHECK(sums.push(1, -2).from == 0);
    CHECK(sums.push(1, 4).to == 7);
    CHECK(sums.total(1) == 5);
    Stacker shares(Stack::percent, {{0, samples_at(1, {1, 3})}}, "");
    CHECK(shares.push(1, 1).to == 0.25);
    CHECK(shares.push(1, 3).to == 1);
    CHECK(testing::error_of([] { Stacker(Stack::percent, {{0, samples_at(1, {-1})}}, "here"); }) ==
          testing::mentions("is negative"));
}

TEST_CASE("stacked series get a zero wherever another has a value") {
    std::vector<Series> series{{0, samples_at(1, {5})}, {1, samples_at(2, {6})}};
    fill_with_zeros(series, 4, "");
    REQUIRE(series[1].samples.size() == 2);
    CHECK(series[1].samples[0].value == 0);
    CHECK(series[1].samples[1].value == 6);
}

} // namespace
} // namespace legible
