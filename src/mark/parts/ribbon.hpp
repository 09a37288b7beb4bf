#pragma once

#include "mark/parts/label_request.hpp"

namespace legible {

/// An unbroken stretch of an area, in pixels: two edges that both run from left to right.
struct Ribbon {
    std::vector<Point> base;
    std::vector<Point> top;

    scene::Path outline() const;
};

/// Boxes of that size that lie wholly in both the ribbon and the frame, the roomiest first.
std::vector<Box> boxes_inside(const Ribbon& ribbon, Size size, const Box& frame);

} // namespace legible
