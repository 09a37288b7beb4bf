#pragma once

#include "geometry/segment.hpp"

#include <span>
#include <vector>

namespace legible::label {

/// An area with any number of parts and holes, by the even-odd rule, as a place for a label.
class Polygon {
public:
    /// Only the part within `frame` counts.
    Polygon(std::span<const std::vector<Point>> rings, const Box& frame);

    /// Points inside, the furthest from any edge first, where distance is measured in boxes of that
    /// shape. The first is near the pole of inaccessibility.
    std::vector<Point> innermost_points(Size shape) const;

    /// Whether a box whose centre is inside lies wholly inside.
    bool holds(const Box& box) const;

private:
    double depth_at(Point point, Size shape) const;

    std::vector<Segment> edges_;
    Box frame_;
    Box bounds_;
};

} // namespace legible::label
