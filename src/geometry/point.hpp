#pragma once

#include <legible/geometry.hpp>

#include <cmath>

namespace legible {

constexpr Point operator+(Point a, Point b) {
    return {a.x + b.x, a.y + b.y};
}
constexpr Point operator-(Point a, Point b) {
    return {a.x - b.x, a.y - b.y};
}
constexpr Point operator*(Point a, double factor) {
    return {a.x * factor, a.y * factor};
}
constexpr double dot_product(Point a, Point b) {
    return a.x * b.x + a.y * b.y;
}
constexpr double cross_product(Point a, Point b) {
    return a.x * b.y - a.y * b.x;
}

// Not std::hypot: a square root is several times faster, and rounds alike on every machine.
inline double length(Point vector) {
    return std::sqrt(dot_product(vector, vector));
}
inline double distance(Point a, Point b) {
    return length(a - b);
}
inline bool is_finite(Point point) {
    return std::isfinite(point.x) && std::isfinite(point.y);
}

} // namespace legible
