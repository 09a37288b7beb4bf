#include "mark/parts/bins.hpp"

#include "mark/parts/statistics.hpp"
#include "scale/time_ticks.hpp"
#include "support/messages.hpp"

#include <legible/error.hpp>

namespace legible {
namespace {

/// A few far outliers would otherwise give thousands of empty bins; few values, only two or three.
constexpr double most_automatic_bins = 80;
constexpr double least_automatic_bins = 5;
/// Scores and the like get a bin each: wider bins would hold fewer of them at the ends.
constexpr double most_bins_of_one = 20;

double rough_width(std::span<const double> sorted, const HistogramOptions& options) {
    const double span = sorted.back() - sorted.front();
    const double size = std::max(std::abs(sorted.front()), std::abs(sorted.back()));
    if (span <= std::max(size * 1e-9, 1e-290)) {
        return std::max(size / 10, 1.0);
    }
    if (options.bins) {
        return span / static_cast<double>(*options.bins);
    }
    return std::clamp(bin_width_for(sorted), span / most_automatic_bins,
                      span / least_automatic_bins);
}

/// The whole number of widths at or below a value, by the very edges that `multiple_of` gives.
double widths_below(double value, double width) {
    const double nearest = std::round(value / width);
    return multiple_of(width, nearest) <= value ? nearest : nearest - 1;
}

} // namespace

std::vector<double> bin_edges(std::span<const double> sorted, ScaleType type,
                              const HistogramOptions& options, std::size_t most_bins,
                              const std::string& place) {
    if (options.bins == 0 ||
        (options.bin_width && !is_drawable(ScaleType::log, *options.bin_width))) {
        throw Error("the number and the width of bins must be above 0", place);
    }
    check_limit(options.bins.value_or(0), most_bins, "bins", place);
    std::vector<double> positions(sorted.size());
    std::ranges::transform(sorted, positions.begin(),
                           [&](double value) { return transformed(type, value); });
    const double rough = rough_width(positions, options);
    if (type == ScaleType::time && !options.bin_width) {
        return calendar_edges({sorted.front(), sorted.back()}, rough);
    }
    const bool whole =
        std::ranges::all_of(positions, [](double value) { return value == std::trunc(value); });
    const bool one_each = whole && type == ScaleType::linear && !options.bins &&
                          positions.back() - positions.front() < most_bins_of_one;
    const double width =
        options.bin_width.value_or(one_each ? 1 : std::max(round_step(rough), whole ? 1.0 : 0.0));
    const double first = widths_below(positions.front(), width);
    const double count = widths_below(positions.back(), width) - first + 1;
    check_limit(std::isnan(count) ? HUGE_VAL : count, most_bins, "bins", place);
    std::vector<double> edges;
    for (int i = 0; i <= count; ++i) {
        edges.push_back(untransformed(type, multiple_of(width, first + i)));
    }
    return edges;
}

std::size_t bin_of(double value, std::span<const double> edges) {
    const auto inner = edges.subspan(1, edges.size() - 2);
    return static_cast<std::size_t>(std::ranges::upper_bound(inner, value) - inner.begin());
}

} // namespace legible
