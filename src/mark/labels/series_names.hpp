#pragma once

#include "mark/encoding/series.hpp"
#include "mark/labels/labels.hpp"

namespace legible {

/// A mark's series, with an item in `ends` for each.
struct NamedSeries {
    const std::vector<Series>& series;
    const CombinedItems& ends;
    const ColorEncoding& colors;
    /// The column that splits the series of one colour, if any does.
    Field detail{};
};

/// Makes a label for each series: the user's, or else the series' own name if there are few, if
/// the user said where they are to be, or if the highlight chose it. The label's `item` is the
/// series' index.
void make_series_names(Labels& labels, const NamedSeries& named_series, const MarkContext& context);

/// The same, and the series that it does not name go to the legend.
void name_series(Labels& labels, const NamedSeries& named_series, Swatch swatch,
                 const MarkContext& context);

/// Sends a series' label to its end on that side; with none, the series does not show.
void anchor_at_end(LabelRequest& request, std::optional<Point> end, double line_width,
                   Side side = Side::right);

/// Gives a line or area an x axis without a grid, and a y axis that ends on ticks.
void hint_axes_for_series(const MarkContext& context);

/// The samples from left to right, on an axis of categories whose order was settled late.
std::vector<Sample> in_shown_order(std::vector<Sample> samples, const PositionScale& x);

} // namespace legible
