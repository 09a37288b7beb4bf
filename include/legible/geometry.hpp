#pragma once

namespace legible {

/// A position in CSS pixels; y grows downwards.
struct Point {
    double x = 0;
    double y = 0;

    friend bool operator==(const Point&, const Point&) = default;
};

/// An upright rectangle in CSS pixels, from its top left corner to its bottom right.
struct Box {
    double x0 = 0;
    double y0 = 0;
    double x1 = 0;
    double y1 = 0;

    constexpr double width() const { return x1 - x0; }
    constexpr double height() const { return y1 - y0; }
    constexpr Point center() const { return {(x0 + x1) / 2, (y0 + y1) / 2}; }

    friend bool operator==(const Box&, const Box&) = default;
};

/// A side of a rectangle.
enum class Side { left, right, top, bottom };

} // namespace legible
