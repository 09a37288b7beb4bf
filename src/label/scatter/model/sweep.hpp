#pragma once

#include "label/scatter/model/shapes.hpp"

// Where along a ray a moving label, or its growing leader, meets a shape. These are
// LabelPointIntersection and LabelRectangleIntersection of Theophil and Schödl, "An Efficient
// Algorithm for Scatter Chart Labeling" (AAAI 2006), taken apart into their cases. Throughout this
// folder, that is "the paper".
//
// Nothing here branches, so that the compiler can run a function on many rays at once.

namespace legible::label::scatter {

/// Distances along a ray, from `low` up to `high`. Empty unless `low < high`.
struct Interval {
    float low = 0;
    float high = 0;

    constexpr bool empty() const { return !(low < high); }
    friend bool operator==(const Interval&, const Interval&) = default;
};

constexpr Interval common(Interval a, Interval b) {
    return {greater(a.low, b.low), lesser(a.high, b.high)};
}

/// 1 / x, kept finite so that a ray parallel to an edge needs no case of its own.
constexpr float reciprocal(float x) {
    return 1 / (x * x < 1e-24F ? 1e-12F : x);
}

/// A leader of length t runs from `origin` to `origin + t * direction`.
struct Ray {
    Vec origin;
    Vec direction;
    Vec inverse;
};

constexpr Ray ray_from(Vec origin, Vec direction) {
    return {origin, direction, {reciprocal(direction.x), reciprocal(direction.y)}};
}

/// A label that rides on the tip of a ray. `body` is measured from the tip.
struct SlidingLabel {
    Ray ray;
    Rect body;
};

constexpr Interval slab(float low, float high, float inverse) {
    return {lesser(low * inverse, high * inverse), greater(low * inverse, high * inverse)};
}

constexpr Interval tip_in(const Ray& ray, const Rect& rect) {
    return common(slab(rect.low.x - ray.origin.x, rect.high.x - ray.origin.x, ray.inverse.x),
                  slab(rect.low.y - ray.origin.y, rect.high.y - ray.origin.y, ray.inverse.y));
}

inline Interval tip_in(const Ray& ray, const Disc& disc) {
    const float nearest = along(ray.direction, disc.center - ray.origin);
    const float miss = across(ray.direction, disc.center - ray.origin);
    const float half_chord = std::sqrt(greater(0, (disc.radius - miss) * (disc.radius + miss)));
    return {nearest - half_chord, nearest + half_chord};
}

/// While the tip is within `margin` of the stroke, taking the stroke's ends as square.
constexpr Interval tip_near(const Ray& ray, const Stroke& stroke, float margin) {
    const float ahead = along(stroke.direction, stroke.from - ray.origin);
    const float aside = across(stroke.direction, stroke.from - ray.origin);
    return common(
        slab(ahead - margin, ahead + stroke.length + margin,
             reciprocal(along(stroke.direction, ray.direction))),
        slab(aside - margin, aside + margin, reciprocal(across(stroke.direction, ray.direction))));
}

/// The length at which a leader runs into what its tip passes through during `passage`.
constexpr float leader_limit(Interval passage) {
    return greater(passage.low, 0) < passage.high ? passage.low : infinity;
}

/// The places of the tip at which the label overlaps the rectangle.
constexpr Rect tips_on(const SlidingLabel& label, const Rect& rect) {
    return {rect.low - label.body.high, rect.high - label.body.low};
}

constexpr Interval label_on(const SlidingLabel& label, const Rect& rect) {
    return tip_in(label.ray, tips_on(label, rect));
}

/// While the label lies within the room. A thousandth of a pixel lets it fill the room exactly.
constexpr Interval label_in(const SlidingLabel& label, const Rect& room) {
    const Rect tips{room.low - label.body.low, room.high - label.body.high};
    return tip_in(label.ray, padded(tips, {1e-3F, 1e-3F}));
}

// The tip must be in a rectangle with rounded corners. Where the ray crosses the square-cornered
// one, the disc about the nearest point of the core gives the true crossing.
inline Interval label_on(const SlidingLabel& label, const Disc& disc) {
    const Ray& ray = label.ray;
    const Rect core = tips_on(label, {disc.center, disc.center});
    const Interval outer = tip_in(ray, padded(core, {disc.radius, disc.radius}));
    const auto rounded = [&](float t) {
        const Vec tip = ray.origin + ray.direction * t;
        const Vec nearest{greater(core.low.x, lesser(tip.x, core.high.x)),
                          greater(core.low.y, lesser(tip.y, core.high.y))};
        return tip_in(ray, Disc{nearest, disc.radius});
    };
    return common(outer, {rounded(outer.low).low, rounded(outer.high).high});
}

/// While the label, grown by `margin`, lies on the stroke: the three separating axes.
inline Interval label_on(const SlidingLabel& label, const Stroke& stroke, const Vec& margin) {
    const Rect body = padded(label.body, margin);
    const Vec half = (body.high - body.low) * 0.5F;
    const float reach =
        std::abs(stroke.direction.y) * half.x + std::abs(stroke.direction.x) * half.y;
    const float aside =
        across(stroke.direction, stroke.from - (label.ray.origin + body.low + half));
    const Rect extent = hull({stroke.from, stroke.from}, {stroke.to, stroke.to});
    return common(label_on(label, padded(extent, margin)),
                  slab(aside - reach, aside + reach,
                       reciprocal(across(stroke.direction, label.ray.direction))));
}

} // namespace legible::label::scatter
