#pragma once

#include "mark/context/canvas.hpp"
#include "mark/context/context.hpp"
#include "transform/series.hpp"

#include <legible/marks.hpp>

// A line mark on a map in degrees.
namespace legible {

/// Makes gaps of the places that the map does not show, and has its axes reach the rest of the
/// line. Does nothing on any other chart.
void admit_to_map(std::span<Sample> samples, const Field& x, const MarkContext& context);

/// The line's unbroken stretches in pixels: cut at the map's edge, and bent as its projection is.
std::vector<std::vector<Point>> runs_on_map(std::span<const Sample> samples, Curve curve,
                                            const Viewport& view);

} // namespace legible
