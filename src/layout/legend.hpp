#pragma once

#include "layout/display_list.hpp"
#include "layout/room.hpp"
#include "mark/context/context.hpp"

namespace legible {

/// All of a chart's legends, arranged for one position.
struct LegendBlock {
    Block block;
    /// Entries beyond the share of the canvas that legends may take.
    std::vector<std::string> dropped;

    void paint(Point at, DisplayList& display) const;
};

/// In rows for the top or bottom, and otherwise in a column. Empty when there is nothing to show.
LegendBlock make_legend(const SharedScales& scales, LegendPosition position, const Room& room,
                        const ChartContext& context);

} // namespace legible
