#include "transform/bin.hpp"

#include "support/cancel.hpp"
#include "support/messages.hpp"
#include "transform/quantile.hpp"
#include "transform/round.hpp"

#include <cmath>
#include <map>
#include <ranges>

namespace legible {
namespace {

/// A few far outliers would otherwise give thousands of empty bins; few values, only two or three.
constexpr double most_automatic_bins = 80;
constexpr double least_automatic_bins = 5;
/// Scores and the like get a bin each: wider bins would hold fewer of them at the ends.
constexpr double most_bins_of_one = 20;

/// The whole number of widths at or below a value, by the very edges that `multiple_of` gives.
double widths_below(double value, double width) {
    const double nearest = std::round(value / width);
    return multiple_of(width, nearest) <= value ? nearest : nearest - 1;
}

} // namespace

void check_bin_rule(const BinRule& rule, std::size_t most_bins, const std::string& place) {
    constexpr Extent widths{1e-300, 1e300};
    if (rule.count == 0 || (rule.width && !widths.holds(*rule.width))) {
        throw Error("the number and the width of bins must be above 0", place);
    }
    check_limit(rule.count.value_or(0), most_bins, "bins", place);
}

double rough_bin_width(std::span<const double> sorted, const BinRule& rule) {
    const double span = sorted.back() - sorted.front();
    const double size = std::max(std::abs(sorted.front()), std::abs(sorted.back()));
    if (span <= std::max(size * 1e-9, 1e-290)) {
        return std::max(size / 10, 1.0);
    }
    if (rule.count) {
        return span / static_cast<double>(*rule.count);
    }
    const auto count = static_cast<double>(sorted.size());
    const double spread = quantile(sorted, 0.75) - quantile(sorted, 0.25);
    const double width = spread > 0 ? 2 * spread / std::cbrt(count) : span / (std::log2(count) + 1);
    return std::clamp(width, span / most_automatic_bins, span / least_automatic_bins);
}

std::vector<double> bin_edges(std::span<const double> sorted, const BinRule& rule,
                              std::size_t most_bins, const std::string& place) {
    const bool whole =
        std::ranges::all_of(sorted, [](double value) { return value == std::trunc(value); });
    const bool one_each = whole && rule.parts_whole_numbers && !rule.count &&
                          sorted.back() - sorted.front() < most_bins_of_one;
    const double round = std::max(round_step(rough_bin_width(sorted, rule)), whole ? 1.0 : 0.0);
    const double width = rule.width.value_or(one_each ? 1 : round);
    const double first = widths_below(sorted.front(), width);
    const double count = widths_below(sorted.back(), width) - first + 1;
    check_limit(std::isnan(count) ? HUGE_VAL : count, most_bins, "bins", place);
    std::vector<double> edges;
    for (int i = 0; i <= count; ++i) {
        edges.push_back(multiple_of(width, first + i));
    }
    return edges;
}

std::size_t bin_of(double value, std::span<const double> edges) {
    const auto inner = edges.subspan(1, edges.size() - 2);
    return static_cast<std::size_t>(std::ranges::upper_bound(inner, value) - inner.begin());
}

std::vector<Sample> counts_by_bin(const std::vector<Sample>& samples, std::span<const double> edges,
                                  const std::stop_token& stop) {
    std::map<std::size_t, Sample> bins;
    for (const Sample& sample : samples) {
        check_not_cancelled(stop);
        const std::size_t bin = bin_of(sample.position, edges);
        ++bins.try_emplace(bin, Sample{static_cast<double>(bin), 0, sample.row})
              .first->second.value;
    }
    const auto counts = std::views::values(bins);
    return {counts.begin(), counts.end()};
}

} // namespace legible
