#pragma once

#include "layout/display_list.hpp"
#include "mark/context/context.hpp"

namespace legible {

/// A swatch with its text, a legend's title, or a colour bar.
struct LegendEntry {
    Block block;
    std::string text;
    /// The first of its legend, which stands further from the one before.
    bool opens_legend = false;
    /// How much of its height hangs below the part that lines up with its neighbours in a row.
    double hang = 0;
};

/// The entries of the colour, shape and size legends, none wider than `width`.
std::vector<LegendEntry> legend_entries(const SharedScales& scales, double width,
                                        const ChartContext& context);

} // namespace legible
