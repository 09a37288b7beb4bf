#pragma once

#include "layout/display_list.hpp"
#include "mark/context/context.hpp"

namespace legible {

/// A horizontal strip of a ramp's colours, with round values under it; no wider than `width`.
Block color_bar(const ColorDomain& scale, double width, const ChartContext& context);

} // namespace legible
