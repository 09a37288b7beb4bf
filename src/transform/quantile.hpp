#pragma once

#include "transform/series.hpp"

#include <span>
#include <stop_token>

namespace legible {

/// Of values that are sorted and not empty: Hyndman and Fan's definition 7 (1996), as in R.
double quantile(std::span<const double> sorted, double share);

/// Tukey's summary of the samples at one position.
struct BoxSummary {
    double position = 0;
    double lower_quartile = 0;
    double median = 0;
    double upper_quartile = 0;
    /// The last values within `reach` interquartile ranges of the box.
    Extent whiskers{};
    /// The samples beyond them, in their given order.
    std::vector<Sample> outliers{};
};

/// A summary for each position, in rising order. No sample may be a gap.
std::vector<BoxSummary> summarize(std::vector<Sample> samples, double reach,
                                  const std::stop_token& stop = {});

} // namespace legible
