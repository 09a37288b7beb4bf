#pragma once

#include "layout/display_list.hpp"
#include "layout/plot.hpp"
#include "layout/unused_names.hpp"

namespace legible {

/// Something that has been laid out, and where it ends.
struct Section {
    DisplayList display;
    double bottom = 0;
    NamesInUse names{};
};

/// Lays out what lies between a chart's headings: its legends, its panels, and any key.
Section lay_out_body(const ChartContext& context, const Room& room);

} // namespace legible
