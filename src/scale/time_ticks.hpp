#pragma once

#include "scale/ticks.hpp"

namespace legible {

/// Ticks on the calendar, in UTC, from milliseconds to millennia.
std::vector<Tick> time_ticks(const TickRequest& request, const Pattern& pattern);

/// Two or more moments on the calendar, about `rough` seconds apart, from one at or before the
/// extent to one after it.
std::vector<double> calendar_edges(Extent extent, double rough);

} // namespace legible
