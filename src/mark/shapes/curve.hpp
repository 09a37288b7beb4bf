#pragma once

#include "geometry/thinned_line.hpp"

#include <legible/geometry.hpp>
#include <legible/marks.hpp>

#include <span>

namespace legible {

/// Fine enough for a PNG at eight times the size.
inline constexpr double finest_column = 1.0 / 8;

/// Straight pieces that follow the curve through the points.
std::vector<Point> along_curve(std::vector<Point> points, Curve curve);

} // namespace legible
