#pragma once

#include "label/scatter/model/shapes.hpp"

#include <array>

namespace legible::label::scatter {

/// The least and the greatest that `along(axis, point)` is within the rectangle.
constexpr float least_along(const Vec& axis, const Rect& rect) {
    return lesser(axis.x * rect.low.x, axis.x * rect.high.x) +
           lesser(axis.y * rect.low.y, axis.y * rect.high.y);
}
constexpr float greatest_along(const Vec& axis, const Rect& rect) {
    return -least_along(Vec{} - axis, rect);
}

/// A region that holds candidates: a rectangle, cut down to the wedge between two rays.
struct Reach {
    /// All of the region lies within `limit` along the normal.
    struct Side {
        Vec normal;
        float limit = 0;
    };

    Rect rect;
    std::array<Side, 2> sides;

    /// Whether it may meet what lies between a rectangle and a point, such as a label and its site.
    constexpr bool meets(const Rect& other, Vec point) const {
        const auto beyond = [&](const Side& side) {
            return lesser(least_along(side.normal, other), along(side.normal, point)) - side.limit;
        };
        return greater(greater(beyond(sides[0]), beyond(sides[1])),
                       separation(rect, hull(other, {point, point}))) <= 0;
    }

    constexpr bool meets(const Rect& other) const {
        const auto beyond = [&](const Side& side) {
            return least_along(side.normal, other) - side.limit;
        };
        return greater(greater(beyond(sides[0]), beyond(sides[1])), separation(rect, other)) <= 0;
    }
};

constexpr Reach with_margin(const Reach& reach, Vec margin) {
    const auto moved_out = [&](const Reach::Side& side) {
        return Reach::Side{side.normal,
                           side.limit + greatest_along(side.normal, padded(Rect{}, margin))};
    };
    return {padded(reach.rect, margin), {moved_out(reach.sides[0]), moved_out(reach.sides[1])}};
}

} // namespace legible::label::scatter
