#pragma once

#include "geometry/box.hpp"

#include <string_view>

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

/// The part of the canvas that is still to be filled.
struct Room {
    Box box;
    /// The user gave no height, so the bottom is only a suggestion.
    bool may_grow = false;
};

/// Throws the Error for a canvas that has no space left for `what`. `key` is "width" or "height".
[[noreturn]] void fail_too_small(std::string_view what, std::string_view key);

} // namespace legible
