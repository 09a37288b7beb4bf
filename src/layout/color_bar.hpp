#pragma once

#include "layout/display_list.hpp"
#include "mark/context/context.hpp"

namespace legible {

inline constexpr double color_strip_height = 10;

/// A horizontal strip of a ramp's colours, with round values under it; no wider than `width`.
Block color_bar(const ColorDomain& scale, double width, const ChartContext& context);

/// A strip with a step for each class, and each break under its joint. Nothing if they do not all
/// fit in `width`.
std::optional<Block> class_bar(const ColorDomain& scale, double width, const ChartContext& context);

} // namespace legible
