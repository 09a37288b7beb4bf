#pragma once

#include "geometry/box.hpp"

#include <optional>

namespace legible {

struct Segment {
    Point from;
    Point to;
};

constexpr Box bounds(const Segment& segment) {
    return box_between(segment.from, segment.to);
}

Point nearest_point(const Segment& segment, Point to);
double distance(Point point, const Segment& segment);
double distance(const Segment& a, const Segment& b);

/// Whether each passes from one side of the other to its other side. Touching is not crossing.
bool cross(const Segment& a, const Segment& b);

/// The part of a segment within a box, edges included.
std::optional<Segment> clipped(const Segment& segment, const Box& box);

} // namespace legible
