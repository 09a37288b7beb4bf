#include "mark/shapes/curve.hpp"

#include "geometry/point.hpp"

#include <algorithm>
#include <utility>

namespace legible {
namespace {

/// Pieces this long look smooth; a curve between two points needs no more than the second figure.
constexpr double piece_length = 2.5;
constexpr double most_pieces = 48;

double secant(Point a, Point b) {
    return a.x == b.x ? 0 : (b.y - a.y) / (b.x - a.x);
}

// Steffen, "A simple method for monotonic interpolation in one dimension" (1990), equation 11,
// with the secant as the slope at either end.
double monotone_slope(std::span<const Point> points, std::size_t i) {
    if (i == 0 || i + 1 == points.size()) {
        return i == 0 ? secant(points[0], points[1]) : secant(points[i - 1], points[i]);
    }
    const double before = secant(points[i - 1], points[i]);
    const double after = secant(points[i], points[i + 1]);
    const double left = points[i].x - points[i - 1].x;
    const double right = points[i + 1].x - points[i].x;
    if (before * after <= 0 || left * right <= 0) {
        return 0;
    }
    const double parabola = (before * right + after * left) / (left + right);
    return std::copysign(std::min({2 * std::abs(before), 2 * std::abs(after), std::abs(parabola)}),
                         before);
}

std::vector<Point> monotone(std::span<const Point> points) {
    std::vector<Point> curve{points.front()};
    for (std::size_t i = 0; i + 1 < points.size(); ++i) {
        const Point step = points[i + 1] - points[i];
        const double start = monotone_slope(points, i) * step.x;
        const double end = monotone_slope(points, i + 1) * step.x;
        const double wanted = std::min(length(step), 8 * std::abs(step.x)) / piece_length;
        const auto pieces =
            static_cast<int>(wanted < most_pieces ? std::ceil(wanted) : most_pieces);
        for (int piece = 1; piece < pieces; ++piece) {
            const double t = static_cast<double>(piece) / pieces;
            const double rise =
                t * (start + t * (3 * step.y - 2 * start - end + t * (start + end - 2 * step.y)));
            curve.push_back(points[i] + Point{t * step.x, rise});
        }
        curve.push_back(points[i + 1]);
    }
    return curve;
}

std::vector<Point> stepped(std::span<const Point> points, Curve curve) {
    std::vector<Point> steps{points.front()};
    for (const Point next : points.subspan(1)) {
        const Point last = steps.back();
        steps.push_back(curve == Curve::step ? Point{next.x, last.y} : Point{last.x, next.y});
        steps.push_back(next);
    }
    return steps;
}

} // namespace

std::vector<Point> along_curve(std::vector<Point> points, Curve curve) {
    if (curve == Curve::linear || points.size() < 2) {
        return points;
    }
    return curve == Curve::monotone ? monotone(points) : stepped(points, curve);
}

} // namespace legible
