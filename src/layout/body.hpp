#pragma once

#include "layout/plot.hpp"
#include "layout/sheet.hpp"

namespace legible {

/// Something that has been laid out, and where it ends.
struct Section {
    Sheet sheet;
    double bottom = 0;
};

/// Lays out what lies between a chart's headings: its legends, its panels, and any key.
Section lay_out_body(const ChartContext& context, const Room& room);

} // namespace legible
