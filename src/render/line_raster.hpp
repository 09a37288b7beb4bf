#pragma once

#include "render/contours.hpp"
#include "render/raster.hpp"

#include <stop_token>

namespace legible::render {

/// Strokes lines, given in pixels, with round ends and joins. Cairo intersects a stroke's edges
/// with each other, which takes seconds for a noisy line; this marks the samples that each segment
/// covers, in time proportional to the line's length, and leaves no seams in a translucent line.
void stroke_by_sampling(Raster& raster, std::span<const Contour> lines, double width, Color color,
                        const std::stop_token& stop);

} // namespace legible::render
