#include "transform/fit.hpp"

#include "geometry/point.hpp"

#include <algorithm>

namespace legible {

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
