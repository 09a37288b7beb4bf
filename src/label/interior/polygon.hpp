#pragma once

#include "label/interior/scanlines.hpp"

#include <cstdint>

namespace legible::label {

/// The largest part of an area, such as a country's mainland, as a place for a label. The area may
/// have any number of parts and holes, by the nonzero rule.
class Polygon {
public:
    /// Only what lies within `frame` counts.
    Polygon(Rings rings, const Box& frame);

    /// Of that part; 0 if none of it shows.
    double area() const { return area_; }
    const Box& bounds() const { return bounds_; }
    /// How far a point is from the centroid, in widths of a square of the same area.
    double off_middle(Point point) const { return distance(point, centroid_) / std::sqrt(area_); }
    /// Whether a box of that size lies inside anywhere.
    bool holds(Size size) const { return !runs_for(size, 1).empty(); }

    /// Centres at which a box of that size lies inside. The first is far from the edges and near
    /// the middle, and the rest are spread out, the nearest to it first.
    std::vector<Point> centers_inside(Size size) const;
    /// Centres at which at least that share of the box lies inside, the best first. None
    /// is worse than that by more than the share `tolerance`.
    std::vector<Point> centers_mostly_inside(Size size, double least_share, double tolerance) const;

    double share_inside(const Box& box) const;

private:
    /// A horizontal line of centres.
    struct Run {
        double y = 0;
        Extent x;
    };

    std::vector<Run> runs_for(Size size, std::size_t most = SIZE_MAX) const;
    Point best_center(Size size) const;
    bool is_of_part(const Extent& stretch) const {
        return stretch.high >= bounds_.x0 && stretch.low <= bounds_.x1;
    }

    Scanlines lines_;
    Box bounds_;
    /// No stretch of the part is wider.
    double widest_ = 0;
    double area_ = 0;
    Point centroid_;
};

} // namespace legible::label
