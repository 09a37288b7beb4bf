#pragma once

#include <legible/geometry.hpp>

#include <optional>
#include <span>

namespace legible {

/// A line through `mean`.
struct Fit {
    Point mean;
    double slope = 0;

    double at(double x) const { return mean.y + slope * (x - mean.x); }
};

/// Nothing unless the points have two different x.
std::optional<Fit> least_squares(std::span<const Point> points);

} // namespace legible
