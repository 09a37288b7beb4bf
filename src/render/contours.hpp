#pragma once

#include "scene/path.hpp"

#include <span>
#include <vector>

namespace legible::render {

/// Points joined by straight lines.
using Contour = std::vector<Point>;

/// Each piece of a path, its curves as lines. A closed piece ends where it began.
std::vector<Contour> flattened(const scene::Path& path, double tolerance);

scene::Path path_through(std::span<const Contour> contours);

/// Of each run of points within one column, the first, lowest, highest and last. A point that is
/// not finite is a gap. This is M4 (Jugel et al., "M4: a visualization-oriented time series data
/// aggregation", 2014); callers take columns narrower than a pixel, because lines are antialiased.
std::vector<Contour> reduced(std::span<const Point> points, double column_width);

/// The parts of lines within a box.
std::vector<Contour> clipped_lines(std::vector<Contour> lines, const Box& box);

/// The part of a polygon within a box (Sutherland and Hodgman, 1974).
Contour clipped_polygon(Contour polygon, const Box& box);

/// The dashes of lines, each shortened by `inset` at both ends, down to a point.
std::vector<Contour> dashes_of(std::span<const Contour> lines, std::span<const double> pattern,
                               double inset);

std::size_t count_points(std::span<const Contour> contours);

/// Around all the points, of which there must be one.
Box bounds_of(std::span<const Contour> contours);

} // namespace legible::render
