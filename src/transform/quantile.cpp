#include "transform/quantile.hpp"

#include "support/cancel.hpp"
#include "transform/aggregate.hpp"

#include <cmath>

namespace legible {
namespace {

BoxSummary summary_of(std::span<const Sample> samples, double reach, const std::stop_token& stop) {
    std::vector<double> sorted(samples.size());
    std::ranges::transform(samples, sorted.begin(), &Sample::value);
    std::ranges::sort(sorted, until_cancelled(stop));
    BoxSummary summary{samples.front().position, quantile(sorted, 0.25), quantile(sorted, 0.5),
                       quantile(sorted, 0.75)};
    const double margin = reach * (summary.upper_quartile - summary.lower_quartile);
    const Extent fences{summary.lower_quartile - margin, summary.upper_quartile + margin};
    summary.whiskers = {summary.lower_quartile, summary.upper_quartile};
    for (const Sample& sample : samples) {
        if (fences.holds(sample.value)) {
            summary.whiskers.include(sample.value);
        } else {
            summary.outliers.push_back(sample);
        }
    }
    return summary;
}

} // namespace

double quantile(std::span<const double> sorted, double share) {
    const double position = share * static_cast<double>(sorted.size() - 1);
    const auto below = static_cast<std::size_t>(position);
    return std::lerp(sorted[below], sorted[std::min(below + 1, sorted.size() - 1)],
                     position - static_cast<double>(below));
}

std::vector<BoxSummary> summarize(std::vector<Sample> samples, double reach,
                                  const std::stop_token& stop) {
    sort_by_position(samples, stop);
    std::vector<BoxSummary> summaries;
    for (std::span<const Sample> rest = samples; !rest.empty();) {
        const auto end =
            std::ranges::upper_bound(rest, rest.front().position, {}, &Sample::position);
        summaries.push_back(summary_of({rest.begin(), end}, reach, stop));
        rest = {end, rest.end()};
    }
    return summaries;
}

} // namespace legible
