#pragma once

#include "geometry/box.hpp"

#include <span>
#include <vector>

namespace legible::label::scatter {

/// The indices of each `least` or more points that a reader sees as one spot, in rising order.
/// The dense part of a cloud is no spot: few other points lie round one.
std::vector<std::vector<std::size_t>> piles_of(std::span<const Point> points, std::size_t least);

} // namespace legible::label::scatter
