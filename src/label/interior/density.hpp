#pragma once

#include "geometry/box.hpp"

#include <span>

namespace legible::label {

/// Where a group of points is densest. There must be at least one, and the time is quadratic.
struct Mode {
    Point center;
    /// The point of the group that is nearest to it.
    Point member;
};

Mode mode_of(std::span<const Point> points);

} // namespace legible::label
