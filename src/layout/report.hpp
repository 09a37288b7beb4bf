#pragma once

#include "layout/display_list.hpp"

#include <legible/chart.hpp>

#include <stop_token>

namespace legible {

/// Lists the display list's text, and warns of whatever was shortened or dropped. It takes the
/// display list's labelings, and leaves its layers.
Report make_report(DisplayList& display, Size canvas, const std::stop_token& stop);

/// The user's description, or else a sentence that names the marks.
std::string describe_chart(const Chart& chart);

} // namespace legible
