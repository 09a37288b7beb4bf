#pragma once

#include "geometry/point.hpp"

#include <algorithm>

namespace legible {

struct Size {
    double width = 0;
    double height = 0;

    friend bool operator==(const Size&, const Size&) = default;
};

constexpr Box box_at(Point top_left, Size size) {
    return {top_left.x, top_left.y, top_left.x + size.width, top_left.y + size.height};
}

constexpr Box box_around(Point center, Size size) {
    return box_at({center.x - size.width / 2, center.y - size.height / 2}, size);
}

/// The box with these two opposite corners, in either order.
constexpr Box box_between(Point a, Point b) {
    return {std::min(a.x, b.x), std::min(a.y, b.y), std::max(a.x, b.x), std::max(a.y, b.y)};
}

constexpr Size size_of(const Box& box) {
    return {box.width(), box.height()};
}

constexpr Box grown(const Box& box, double dx, double dy) {
    return {box.x0 - dx, box.y0 - dy, box.x1 + dx, box.y1 + dy};
}

constexpr Box grown(const Box& box, double margin) {
    return grown(box, margin, margin);
}

constexpr Box square_around(Point center, double radius) {
    return grown(box_between(center, center), radius);
}

constexpr Box moved(const Box& box, Point by) {
    return {box.x0 + by.x, box.y0 + by.y, box.x1 + by.x, box.y1 + by.y};
}

constexpr Box united(const Box& a, const Box& b) {
    return {std::min(a.x0, b.x0), std::min(a.y0, b.y0), std::max(a.x1, b.x1), std::max(a.y1, b.y1)};
}

/// The common part; its width or height is negative when there is none.
constexpr Box intersection(const Box& a, const Box& b) {
    return {std::max(a.x0, b.x0), std::max(a.y0, b.y0), std::min(a.x1, b.x1), std::min(a.y1, b.y1)};
}

/// Boxes that only touch do not overlap.
constexpr bool overlap(const Box& a, const Box& b) {
    return a.x0 < b.x1 && b.x0 < a.x1 && a.y0 < b.y1 && b.y0 < a.y1;
}

constexpr bool contains(const Box& box, Point point) {
    return box.x0 <= point.x && point.x <= box.x1 && box.y0 <= point.y && point.y <= box.y1;
}

constexpr bool contains(const Box& outer, const Box& inner) {
    return outer.x0 <= inner.x0 && inner.x1 <= outer.x1 && outer.y0 <= inner.y0 &&
           inner.y1 <= outer.y1;
}

constexpr Point nearest_point(const Box& box, Point to) {
    return {std::max(box.x0, std::min(to.x, box.x1)), std::max(box.y0, std::min(to.y, box.y1))};
}

inline double distance(Point point, const Box& box) {
    return distance(point, nearest_point(box, point));
}

inline bool is_finite(const Box& box) {
    return is_finite(Point{box.x0, box.y0}) && is_finite(Point{box.x1, box.y1});
}

} // namespace legible
