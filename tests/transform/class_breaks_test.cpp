#include "harness/random.hpp"
#include "transform/class_breaks.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <numeric>
#include <set>

namespace legible {
namespace {

using Breaks = std::vector<double>;

std::vector<std::size_t> class_counts(const std::vector<double>& values, const Breaks& breaks) {
    std::vector<std::size_t> counts(breaks.size() + 1);
    for (const double value : values) {
        ++counts[static_cast<std::size_t>(
            std::ranges::count_if(breaks, [&](double lower) { return value >= lower; }))];
    }
    return counts;
}

TEST_CASE("quantile breaks are the roundest numbers that divide the values") {
    std::vector<double> hundred(100);
    std::iota(hundred.begin(), hundred.end(), 1);
    CHECK(quantile_breaks(hundred, 4) == Breaks{25, 50, 75});
    CHECK(quantile_breaks({1.23, 4.56, 7.89, 12.3}, 2) == Breaks{5});
    CHECK(quantile_breaks({-3.2, -1.1, 0.4, 9}, 2) == Breaks{0});
    CHECK(quantile_breaks({0.1231, 0.1232, 0.1236, 0.1237}, 2) == Breaks{0.1235});
    CHECK(quantile_breaks({2023, 2024}, 2) == Breaks{2024});
}

TEST_CASE("equal values share a class, and leave the other classes to the rest") {
    std::vector<double> values(60, 0.0);
    values.insert(values.end(), {1, 2, 3, 4, 5, 6});
    CHECK(class_counts(values, quantile_breaks(values, 4)) ==
          std::vector<std::size_t>{60, 2, 2, 2});
    std::ranges::transform(values, values.begin(), std::negate());
    CHECK(class_counts(values, quantile_breaks(values, 4)) ==
          std::vector<std::size_t>{2, 2, 2, 60});
    CHECK(quantile_breaks({7, 7, 7}, 5).empty());
    CHECK(quantile_breaks({}, 5).empty());
}

TEST_CASE("no class is empty, and without ties each is near its share") {
    testing::Random random(1);
    for (int trial = 0; trial < 500; ++trial) {
        const bool has_ties = trial % 2 == 0;
        const double scale = std::pow(10, random.uniform(-12, 12));
        std::vector<double> values(1 + random.below(200));
        for (double& value : values) {
            value = has_ties ? std::round(std::exp(random.normal(0, 1))) : random.normal(1, 2);
            value *= scale;
        }
        const std::size_t classes = 2 + random.below(9);
        const std::vector<std::size_t> counts =
            class_counts(values, quantile_breaks(values, classes));
        CHECK(counts.size() == std::min(classes, std::set(values.begin(), values.end()).size()));
        const double share =
            static_cast<double>(values.size()) / static_cast<double>(counts.size());
        for (const std::size_t count : counts) {
            CHECK(count > 0);
            CHECK((has_ties || std::abs(static_cast<double>(count) - share) <= 1 + 0.2 * share));
        }
    }
}

} // namespace
} // namespace legible
