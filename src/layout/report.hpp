#pragma once

#include "layout/sheet.hpp"

#include <legible/chart.hpp>

namespace legible {

/// Lists the sheet's text, and warns of whatever was shortened or dropped. It takes the sheet's
/// labelings, and leaves its layers.
Report make_report(Sheet& sheet, Size canvas);

/// The user's description, or else a sentence that names the marks.
std::string describe_chart(const Chart& chart);

} // namespace legible
