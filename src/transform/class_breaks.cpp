// Equal values must share a class, so the sorted values are gathered into runs, and breaks fall
// between runs. A run longer than a class counts as just one class, which leaves the other classes
// to the rest. Each break is then the roundest number that leaves about the right count below it.
// Values are classed by that very number, so a legend that prints it is exact.
#include "transform/class_breaks.hpp"

#include "transform/round.hpp"

#include <algorithm>
#include <cmath>
#include <functional>

namespace legible {
namespace {

/// The share of a class that a break may stray by, to be rounder.
constexpr double rounding_slack = 0.1;

struct ValueRuns {
    std::vector<double> values;
    std::vector<double> lengths;
};

ValueRuns runs_in(std::vector<double> values) {
    std::ranges::sort(values);
    ValueRuns runs;
    for (const double value : values) {
        if (runs.values.empty() || runs.values.back() != value) {
            runs.values.push_back(value);
            runs.lengths.push_back(0);
        }
        ++runs.lengths.back();
    }
    return runs;
}

/// The count in a class, once each run that is longer has a class to itself.
double class_size(std::vector<double> lengths, double total, std::size_t classes) {
    const auto longest = lengths.begin() + static_cast<std::ptrdiff_t>(classes);
    std::ranges::partial_sort(lengths, longest, std::greater());
    auto left = static_cast<double>(classes);
    for (auto length = lengths.begin(); left > 1 && *length > total / left; ++length, --left) {
        total -= *length;
    }
    return total / left;
}

/// The roundest number above `low` and up to `high`; of several, the nearest to `ideal`.
double roundest_between(double low, double high, double ideal) {
    constexpr int most_digits = 15;
    const double order = std::ceil(std::log10(std::max(std::abs(low), std::abs(high))));
    for (int digits = -1; digits < most_digits; ++digits) {
        for (const double multiple : {10, 5}) {
            const double step = multiple_of(std::pow(10, order - digits - 1), multiple);
            const double nearest = std::round(ideal / step);
            for (const double index : {nearest, nearest + 1, nearest - 1}) {
                if (const double round = multiple_of(step, index); low < round && round <= high) {
                    return round == 0 ? 0 : round;
                }
            }
        }
    }
    return high;
}

} // namespace

std::vector<double> quantile_breaks(std::vector<double> values, std::size_t classes) {
    const auto total = static_cast<double>(values.size());
    const ValueRuns runs = runs_in(std::move(values));
    classes = std::min(classes, runs.values.size());
    if (classes < 2) {
        return {};
    }
    const double size = class_size(runs.lengths, total, classes);
    std::vector<double> below{0}; // For each run, the count before it.
    for (const double length : runs.lengths) {
        below.push_back(below.back() + std::min(length, size));
    }
    std::vector<double> breaks;
    std::size_t start = 0; // The first run of the class that the next break ends.
    for (std::size_t made = 1; made < classes; ++made) {
        const double wanted = size * static_cast<double>(made);
        const auto miss = [&](std::size_t run) { return std::abs(below[run] - wanted); };
        const std::size_t latest = runs.values.size() - (classes - made);
        std::size_t best = start + 1;
        while (best < latest && miss(best + 1) < miss(best)) {
            ++best;
        }
        std::size_t first = best;
        std::size_t last = best;
        while (first > start + 1 && miss(first - 1) <= rounding_slack * size) {
            --first;
        }
        while (last < latest && miss(last + 1) <= rounding_slack * size) {
            ++last;
        }
        breaks.push_back(
            roundest_between(runs.values[first - 1], runs.values[last], runs.values[best]));
        start = static_cast<std::size_t>(std::ranges::lower_bound(runs.values, breaks.back()) -
                                         runs.values.begin());
    }
    return breaks;
}

} // namespace legible
