#pragma once

#include <legible/marks.hpp>
#include <legible/scales.hpp>

#include <span>

namespace legible {

/// The rising edges of bins that hold all the values, which are sorted and not empty. On a log
/// axis the bins are even in logarithms; on a time axis they follow the calendar.
std::vector<double> bin_edges(std::span<const double> sorted, ScaleType type,
                              const HistogramOptions& options, std::size_t most_bins,
                              const std::string& place);

/// The bin that holds a value: the last whose lower edge is not above it.
std::size_t bin_of(double value, std::span<const double> edges);

} // namespace legible
