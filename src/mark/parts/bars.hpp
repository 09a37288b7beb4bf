#pragma once

#include "mark/parts/position.hpp"

namespace legible {

/// A bar in pixels, as the bar and histogram marks draw it.
struct BarShape {
    Bearing bearing;
    double center = 0;
    double thickness = 0;
    /// It grows from `from` towards `to`.
    double from = 0;
    double to = 0;
    Color fill{};
    /// One piece of a stack, whose label must not sit beyond its end.
    bool stacked = false;

    Box box() const { return bearing.box(center, thickness, from, to); }
};

void draw_bar(const BarShape& bar, const Canvas& canvas);

/// In pixels. Thicker bars read as blocks, and leave no room for the labels of thin segments.
constexpr double thickest_bar(Bearing bearing) {
    return bearing.level ? 48 : 96;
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
