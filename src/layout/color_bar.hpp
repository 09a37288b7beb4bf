#pragma once

#include "layout/sheet.hpp"
#include "mark/parts/context.hpp"

namespace legible {

/// A level strip of a ramp's colours, with round values under it; no wider than `width`.
Block color_bar(const ColorDomain& scale, double width, const ChartContext& context);

} // namespace legible
