#pragma once

#include "geometry/box.hpp"

#include <span>

namespace legible {

/// The area within a ring. Its sign tells which way round the ring runs.
inline double signed_area(std::span<const Point> ring) {
    double twice = 0;
    for (std::size_t i = 2; i < ring.size(); ++i) {
        twice += cross_product(ring[i - 1] - ring.front(), ring[i] - ring.front());
    }
    return twice / 2;
}

/// There must be a point.
inline Box bounds(std::span<const Point> points) {
    Box box = box_between(points.front(), points.front());
    for (const Point point : points) {
        box = united(box, {point.x, point.y, point.x, point.y});
    }
    return box;
}

} // namespace legible
