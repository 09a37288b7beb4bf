#pragma once

#include "geometry/segment.hpp"

#include <span>
#include <vector>

namespace legible {

/// An area with any number of parts and holes, by the even-odd rule, as a place for a label.
class Territory {
public:
    /// Only the part within `frame` counts.
    Territory(std::span<const std::vector<Point>> rings, const Box& frame);

    /// Points inside, the deepest first, where depth is measured in boxes of that shape.
    std::vector<Point> deep_points(Size shape) const;

    /// Whether a box whose centre is inside lies wholly inside.
    bool holds(const Box& box) const;

private:
    double depth_at(Point point, Size shape) const;

    std::vector<Segment> edges_;
    Box frame_;
    Box bounds_;
};

} // namespace legible
