#pragma once

#include "mark/parts/labels.hpp"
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

/// Offers the label seats inside the bar where it fits, then beyond its end, then a leader.
void seat_on_bar(LabelRequest& request, BarShape bar, const Canvas& canvas, const Look& look);

/// Leaves room at the ends of the value axis for labels beyond the longest bars.
void keep_room_for(const Labels& labels, Bearing bearing, AxisDomain& values);

/// One of several bars or boxes that stand side by side.
struct Lane {
    std::size_t index = 0;
    /// How many stand at its position, and at the fullest position, which sets the thickness.
    std::size_t count = 1;
    std::size_t most = 1;
};

/// A lane for each of the positions, in their order.
std::vector<Lane> assign_lanes(std::span<const double> positions);

struct LaneFit {
    double center = 0;
    double thickness = 0;
};

/// Where a lane of a category lies, no thicker than `thickest` pixels.
LaneFit fit_lane(const PositionScale& scale, double position, Lane lane, double thickest);

} // namespace legible
