// The mean of a group can fall in the gap between its parts, so this finds the mode: the point of
// greatest kernel density (Epanechnikov's kernel), moved uphill by mean shift.
#include "label/interior/density.hpp"

#include <vector>

namespace legible::label {
namespace {

/// In pixels: a smaller kernel would follow single dots.
constexpr double least_bandwidth = 4;
/// Mean shift has all but settled after this many steps.
constexpr int shift_steps = 8;

/// The distance within which a point typically has a third of the others. Unlike the variance, it
/// does not grow with the gap between two clusters.
double bandwidth_of(std::span<const Point> points) {
    constexpr std::size_t probes = 15;
    std::vector<double> reaches;
    std::vector<double> distances(points.size());
    for (std::size_t probe = 0; probe < probes; ++probe) {
        const Point from = points[probe * points.size() / probes];
        std::ranges::transform(points, distances.begin(),
                               [&](Point to) { return distance(from, to); });
        const auto third = distances.begin() + std::ssize(distances) / 3;
        std::ranges::nth_element(distances, third);
        reaches.push_back(*third);
    }
    std::ranges::sort(reaches);
    return std::max(reaches[probes / 2], least_bandwidth);
}

struct Neighbourhood {
    double density = 0;
    Point mean;
};

Neighbourhood around(Point center, std::span<const Point> points, double bandwidth) {
    double density = 0;
    Point sum;
    for (const Point point : points) {
        const Point offset = (point - center) * (1 / bandwidth);
        const double weight = std::max(0.0, 1 - dot_product(offset, offset));
        density += weight;
        sum = sum + point * weight;
    }
    return {density, density > 0 ? sum * (1 / density) : center};
}

} // namespace

Mode mode_of(std::span<const Point> points) {
    const double bandwidth = bandwidth_of(points);
    Neighbourhood best;
    for (const Point point : points) {
        const Neighbourhood here = around(point, points, bandwidth);
        best = here.density > best.density ? here : best;
    }
    for (int step = 0; step < shift_steps; ++step) {
        best = around(best.mean, points, bandwidth);
    }
    const auto from_mode = [&](Point point) { return distance(point, best.mean); };
    return {best.mean, *std::ranges::min_element(points, {}, from_mode)};
}

} // namespace legible::label
