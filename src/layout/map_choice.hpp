#pragma once

#include "scale/map_projection.hpp"

#include <legible/chart.hpp>

#include <stop_token>

namespace legible {

/// The projection and its central meridian, if the chart is a map in degrees. This comes before the
/// marks read their rows, whose longitudes it wraps. Throws for what a curved map cannot show.
std::optional<MapProjection> map_projection_for(const Chart& chart, const std::stop_token& stop);

} // namespace legible
