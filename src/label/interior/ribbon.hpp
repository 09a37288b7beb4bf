#pragma once

#include "geometry/box.hpp"

#include <span>
#include <vector>

namespace legible::label {

/// Boxes of that size that lie wholly in the frame and between two edges, the roomiest first. Both
/// edges run from left to right.
std::vector<Box> boxes_between(std::span<const Point> one_edge, std::span<const Point> other_edge,
                               Size size, const Box& frame);

} // namespace legible::label
