#include "mark/parts/statistics.hpp"

#include "geometry/point.hpp"

#include <numeric>

namespace legible {

double quantile(std::span<const double> sorted, double share) {
    const double position = share * static_cast<double>(sorted.size() - 1);
    const auto below = static_cast<std::size_t>(position);
    return std::lerp(sorted[below], sorted[std::min(below + 1, sorted.size() - 1)],
                     position - static_cast<double>(below));
}

double aggregated(std::span<double> values, Aggregate how) {
    const auto count = static_cast<double>(values.size());
    switch (how) {
    case Aggregate::count:
        return count;
    case Aggregate::min:
        return std::ranges::min(values);
    case Aggregate::max:
        return std::ranges::max(values);
    case Aggregate::median:
        std::ranges::sort(values);
        return quantile(values, 0.5);
    case Aggregate::mean:
        return std::accumulate(values.begin(), values.end(), 0.0) / count;
    case Aggregate::automatic:
    case Aggregate::sum:
        break;
    }
    return std::accumulate(values.begin(), values.end(), 0.0);
}

BoxSummary summarize(std::span<const double> sorted, double reach) {
    BoxSummary summary{quantile(sorted, 0.25), quantile(sorted, 0.5), quantile(sorted, 0.75), {}};
    const double margin = reach * (summary.upper_quartile - summary.lower_quartile);
    const Extent fences{summary.lower_quartile - margin, summary.upper_quartile + margin};
    summary.whiskers = {summary.lower_quartile, summary.upper_quartile};
    for (const double value : sorted) {
        if (fences.holds(value)) {
            summary.whiskers.include(value);
        }
    }
    return summary;
}

double bin_width_for(std::span<const double> sorted) {
    const auto count = static_cast<double>(sorted.size());
    const double spread = quantile(sorted, 0.75) - quantile(sorted, 0.25);
    return spread > 0 ? 2 * spread / std::cbrt(count)
                      : (sorted.back() - sorted.front()) / (std::log2(count) + 1);
}

std::optional<Fit> least_squares(std::span<const Point> points) {
    const auto differs = [&](Point point) { return point.x != points.front().x; };
    if (std::ranges::none_of(points, differs)) {
        return std::nullopt;
    }
    Point mean;
    for (const Point point : points) {
        mean = mean + point * (1 / static_cast<double>(points.size()));
    }
    // Centred first, as sums of raw squares cancel badly for dates.
    double variance = 0;
    double covariance = 0;
    for (const Point point : points) {
        variance += (point.x - mean.x) * (point.x - mean.x);
        covariance += (point.x - mean.x) * (point.y - mean.y);
    }
    const double slope = covariance / variance;
    return std::isfinite(slope) ? std::optional(Fit{mean, slope}) : std::nullopt;
}

} // namespace legible
