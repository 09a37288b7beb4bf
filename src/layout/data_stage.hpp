#pragma once

#include <legible/figure.hpp>

namespace legible {

/// The chart with each mark's table as it is to be drawn: put through the transforms of the page,
/// the chart and the mark, and folded where a channel lists columns. No later step knows of those.
Chart with_data_staged(const Chart& chart, const LayoutOptions& options);

/// Every table that was given to a chart, its parts or its joins.
std::vector<Table> tables_of(const Chart& chart);

} // namespace legible
