#include "geometry/segment.hpp"

namespace legible {
namespace {

bool straddles(const Segment& line, const Segment& other) {
    const Point along = line.to - line.from;
    const double first = cross_product(along, other.from - line.from);
    const double second = cross_product(along, other.to - line.from);
    return (first < 0 && second > 0) || (first > 0 && second < 0);
}

/// The stretch of a segment that is still inside, as fractions of its length.
struct Stretch {
    double enter = 0;
    double leave = 1;

    bool narrow(double start, double step, double low, double high) {
        if (step == 0) {
            return low <= start && start <= high;
        }
        const double at_low = (low - start) / step;
        const double at_high = (high - start) / step;
        enter = std::max(enter, std::min(at_low, at_high));
        leave = std::min(leave, std::max(at_low, at_high));
        return enter <= leave;
    }
};

} // namespace

Point nearest_point(const Segment& segment, Point to) {
    const Point along = segment.to - segment.from;
    const double squared_length = dot_product(along, along);
    if (squared_length == 0) {
        return segment.from;
    }
    const double fraction = dot_product(to - segment.from, along) / squared_length;
    return segment.from + along * std::clamp(fraction, 0.0, 1.0);
}

double distance(Point point, const Segment& segment) {
    return distance(point, nearest_point(segment, point));
}

double distance(const Segment& a, const Segment& b) {
    if (cross(a, b)) {
        return 0;
    }
    return std::min(
        {distance(a.from, b), distance(a.to, b), distance(b.from, a), distance(b.to, a)});
}

bool cross(const Segment& a, const Segment& b) {
    return straddles(a, b) && straddles(b, a);
}

// Liang and Barsky, "A New Concept and Method for Line Clipping" (1984).
std::optional<Segment> clipped(const Segment& segment, const Box& box) {
    const Point along = segment.to - segment.from;
    Stretch inside;
    if (!inside.narrow(segment.from.x, along.x, box.x0, box.x1) ||
        !inside.narrow(segment.from.y, along.y, box.y0, box.y1)) {
        return std::nullopt;
    }
    // Ends that were inside stay exactly as they were, so that clipped polylines still join.
    const auto at = [&](double fraction) {
        return nearest_point(box, segment.from + along * fraction);
    };
    return Segment{inside.enter == 0 ? segment.from : at(inside.enter),
                   inside.leave == 1 ? segment.to : at(inside.leave)};
}

} // namespace legible
