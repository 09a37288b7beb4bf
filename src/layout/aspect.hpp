#pragma once

#include "layout/plot.hpp"

namespace legible {

/// Ties each panel's axes to each other, if the chart or one of its marks has a projection. Those
/// of a curved map hold degrees until then, and afterwards the plane that they are projected to.
void apply_projection(std::deque<Panel>& panels, Projection asked);

/// The largest box in the middle of `room` at which a projected panel keeps its shape.
Box fitted_to_projection(const Panel& panel, const Box& room);

/// The height at which a projected panel fills that width; nothing for any other panel.
std::optional<double> projected_height(const Panel& panel, double width);

} // namespace legible
