#pragma once

#include "geometry/segment.hpp"

#include <limits>

// Shapes in floats, of which a vector holds twice as many as of doubles. They are measured from a
// label's own site, which keeps them precise.

namespace legible::label::scatter {

constexpr float infinity = std::numeric_limits<float>::infinity();

// By value, unlike std::min and std::max, whose references hinder vectorising.
constexpr float lesser(float a, float b) {
    return a < b ? a : b;
}
constexpr float greater(float a, float b) {
    return a > b ? a : b;
}

struct Vec {
    float x = 0;
    float y = 0;

    friend bool operator==(const Vec&, const Vec&) = default;
};

constexpr Vec operator+(Vec a, Vec b) {
    return {a.x + b.x, a.y + b.y};
}
constexpr Vec operator-(Vec a, Vec b) {
    return {a.x - b.x, a.y - b.y};
}
constexpr Vec operator*(Vec a, float factor) {
    return {a.x * factor, a.y * factor};
}
constexpr float along(Vec axis, Vec v) {
    return axis.x * v.x + axis.y * v.y;
}
constexpr float across(Vec axis, Vec v) {
    return axis.x * v.y - axis.y * v.x;
}
constexpr Vec to_vec(Point point) {
    return {static_cast<float>(point.x), static_cast<float>(point.y)};
}
constexpr Point to_point(Vec v) {
    return {v.x, v.y};
}

struct Rect {
    Vec low;
    Vec high;
};

constexpr Rect padded(const Rect& rect, Vec margin) {
    return {rect.low - margin, rect.high + margin};
}
constexpr Rect shifted(const Rect& rect, Vec by) {
    return {rect.low + by, rect.high + by};
}
/// The wider of the gaps across and down; negative if the rectangles overlap.
constexpr float separation(const Rect& a, const Rect& b) {
    return greater(greater(a.low.x - b.high.x, b.low.x - a.high.x),
                   greater(a.low.y - b.high.y, b.low.y - a.high.y));
}
/// From the origin.
constexpr float squared_distance(const Rect& rect) {
    const Vec gap{greater(greater(rect.low.x, -rect.high.x), 0),
                  greater(greater(rect.low.y, -rect.high.y), 0)};
    return along(gap, gap);
}
constexpr float longer_side(const Rect& rect) {
    return greater(rect.high.x - rect.low.x, rect.high.y - rect.low.y);
}
constexpr Rect hull(const Rect& a, const Rect& b) {
    return {{lesser(a.low.x, b.low.x), lesser(a.low.y, b.low.y)},
            {greater(a.high.x, b.high.x), greater(a.high.y, b.high.y)}};
}
constexpr Rect overlap_of(const Rect& a, const Rect& b) {
    return {{greater(a.low.x, b.low.x), greater(a.low.y, b.low.y)},
            {lesser(a.high.x, b.high.x), lesser(a.high.y, b.high.y)}};
}
constexpr bool encloses(const Rect& outer, const Rect& inner) {
    return outer.low.x <= inner.low.x && outer.low.y <= inner.low.y &&
           inner.high.x <= outer.high.x && inner.high.y <= outer.high.y;
}
constexpr Rect to_rect(const Box& box, Point site) {
    return {to_vec(Point{box.x0, box.y0} - site), to_vec(Point{box.x1, box.y1} - site)};
}
constexpr Box to_box(const Rect& rect, Point site) {
    return moved({rect.low.x, rect.low.y, rect.high.x, rect.high.y}, site);
}

struct Disc {
    Vec center;
    float radius = 0;
};

constexpr Disc widened(const Disc& disc, float margin) {
    return {disc.center, disc.radius + margin};
}

/// A segment, with what the tests need of it worked out.
struct Stroke {
    Vec from;
    Vec to;
    Vec direction{1, 0};
    float length = 0;
};

constexpr Stroke shifted(const Stroke& stroke, Vec by) {
    return {stroke.from + by, stroke.to + by, stroke.direction, stroke.length};
}

inline Stroke to_stroke(const Segment& segment, Point site) {
    constexpr float too_short_to_point = 1e-6F;
    const Vec from = to_vec(segment.from - site);
    const Vec to = to_vec(segment.to - site);
    const float length = std::sqrt(along(to - from, to - from));
    return {from, to, length > too_short_to_point ? (to - from) * (1 / length) : Vec{1, 0}, length};
}

} // namespace legible::label::scatter
