#pragma once

#include "geometry/box.hpp"

namespace legible {

/// Widths along the four sides of a box.
struct Insets {
    double left = 0;
    double top = 0;
    double right = 0;
    double bottom = 0;

    friend bool operator==(const Insets&, const Insets&) = default;
};

constexpr Box inset(const Box& box, const Insets& by) {
    return {box.x0 + by.left, box.y0 + by.top, box.x1 - by.right, box.y1 - by.bottom};
}

constexpr Insets widest(const Insets& a, const Insets& b) {
    return {std::max(a.left, b.left), std::max(a.top, b.top), std::max(a.right, b.right),
            std::max(a.bottom, b.bottom)};
}

} // namespace legible
