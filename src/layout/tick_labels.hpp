#pragma once

#include "mark/context/context.hpp"
#include "scale/position_scale.hpp"
#include "scene/scene.hpp"

namespace legible {

/// Where an axis's labels go.
struct TickEdge {
    Side side = Side::bottom;
    /// The coordinate that they stand off from.
    double at = 0;
    /// The furthest that a category's name may reach from there.
    double depth = 0;
    /// The pixels that the axis spans.
    Extent along{};
};

/// An axis's labels, no two of which overlap.
struct TickLabels {
    std::vector<scene::Text> texts;
    /// Where the ticks are along the axis.
    std::vector<double> positions;
    /// From the axis to labels that had to move along it.
    std::vector<std::vector<Point>> leaders;
    /// Categories and ticks of the user's own for which there was no room.
    std::vector<std::string> dropped;
};

/// Numbers and dates spread out until they fit. Names wrap, then turn, then are shortened, and
/// only then thinned. Ticks that the user chose fan out before any is dropped.
TickLabels label_ticks(const PositionScale& scale, const TickEdge& edge,
                       const ChartContext& context);

} // namespace legible
