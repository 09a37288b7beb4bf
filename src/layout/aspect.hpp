#pragma once

#include "layout/plot.hpp"

namespace legible {

/// Ties the panel's axes to each other, if the chart or one of its marks has a projection.
void apply_projection(Panel& panel, Projection asked);

/// The largest box in the middle of `room` at which a projected panel keeps its shape.
Box fitted_to_projection(const Panel& panel, const Box& room);

/// The height at which a projected panel fills that width; nothing for any other panel.
std::optional<double> projected_height(const Panel& panel, double width);

} // namespace legible
