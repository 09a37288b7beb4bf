#pragma once

#include "scale/ticks.hpp"

namespace legible {

/// Ticks on the calendar, in UTC, from milliseconds to millennia.
std::vector<Tick> time_ticks(const TickRequest& request, const Pattern& pattern);

/// Rising moments `step` seconds apart or more, each with its day or year where that has changed.
/// One that would read as the one before is left out.
std::vector<Tick> ticks_at_moments(std::span<const double> moments, double step,
                                   const Pattern& pattern);

/// In seconds, the longest of a year, a month and a day of which each date is the start; otherwise
/// 0. It ignores NaN.
double calendar_grain(std::span<const double> dates);
/// The grain of dates that had `grain`, with one more.
double refined_grain(double grain, double date);

/// Two or more moments on the calendar, about `rough` seconds apart, from one at or before the
/// extent to one after it.
std::vector<double> calendar_edges(Extent extent, double rough);

} // namespace legible
