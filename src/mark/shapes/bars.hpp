#pragma once

#include "mark/context/canvas.hpp"

namespace legible {

void draw_bar(const BarShape& bar, const Canvas& canvas);
/// Parts bars that touch or overlap in a row, which might have one colour, with strips of paper.
void draw_seams(std::vector<BarShape> bars, Color paper, const Canvas& canvas);

/// A line across the direction of values, as at a median or the end of an interval.
void draw_tick(const BarShape& bar, double at, const scene::Stroke& stroke, const Canvas& canvas);
/// A line along the middle of a bar.
void draw_stem(const BarShape& bar, const scene::Stroke& stroke, const Canvas& canvas);

/// In pixels. Thicker bars read as blocks, and leave no room for the labels of thin segments.
constexpr double thickest_bar(ResolvedOrientation orientation) {
    return orientation.horizontal ? 48 : 96;
}

struct LaneFit {
    double center = 0;
    double thickness = 0;
    /// From its middle to that of the nearest bar there can be.
    double pitch = 0;
};

/// Where a lane of a category lies, no thicker than `thickest` pixels.
LaneFit fit_lane(const PositionScale& scale, double position, Lane lane, double thickest);

} // namespace legible
