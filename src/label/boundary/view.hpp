#pragma once

#include "geometry/box.hpp"

#include <array>
#include <cstddef>
#include <limits>

// Every side is treated as the right one. Seen from a side, x runs towards it and y along it.
namespace legible::label::boundary {

constexpr double infinity = std::numeric_limits<double>::infinity();

inline constexpr std::array all_sides{Side::left, Side::right, Side::top, Side::bottom};

/// One value for each side.
template <class Value>
struct BySide {
    std::array<Value, 4> values{};

    Value& operator[](Side side) { return values[static_cast<std::size_t>(side)]; }
    const Value& operator[](Side side) const { return values[static_cast<std::size_t>(side)]; }
};

constexpr bool is_vertical(Side side) {
    return side == Side::left || side == Side::right;
}

constexpr bool is_near_origin(Side side) {
    return side == Side::left || side == Side::top;
}

constexpr Point seen_from(Side side, Point point) {
    const Point turned = is_vertical(side) ? point : Point{point.y, point.x};
    return {is_near_origin(side) ? -turned.x : turned.x, turned.y};
}

constexpr Point on_canvas(Side side, Point seen) {
    const Point turned{is_near_origin(side) ? -seen.x : seen.x, seen.y};
    return is_vertical(side) ? turned : Point{turned.y, turned.x};
}

constexpr Box seen_from(Side side, const Box& box) {
    return box_between(seen_from(side, Point{box.x0, box.y0}),
                       seen_from(side, Point{box.x1, box.y1}));
}

constexpr Box on_canvas(Side side, const Box& seen) {
    return box_between(on_canvas(side, Point{seen.x0, seen.y0}),
                       on_canvas(side, Point{seen.x1, seen.y1}));
}

/// A stretch along a side, ends included.
struct Span {
    double low = -infinity;
    double high = infinity;

    bool empty() const { return low > high; }
    double extent() const { return high - low; }
    double middle() const { return (low + high) / 2; }
    bool holds(double value) const { return low <= value && value <= high; }
    double nearest(double value) const { return std::max(low, std::min(value, high)); }
};

constexpr Span common(Span a, Span b) {
    return {std::max(a.low, b.low), std::min(a.high, b.high)};
}

} // namespace legible::label::boundary
