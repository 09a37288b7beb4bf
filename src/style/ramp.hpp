#pragma once

#include "style/color.hpp"

#include <legible/scales.hpp>

#include <span>
#include <vector>

namespace legible {

/// Evenly spaced colours of a scheme; automatic is viridis.
std::vector<Color> scheme_colors(ColorScheme scheme);

/// The colour a fraction of the way along evenly spaced stops, of which there is at least one.
Color color_along(std::span<const Color> stops, double fraction);

} // namespace legible
