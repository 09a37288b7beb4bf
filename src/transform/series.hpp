#pragma once

#include "geometry/extent.hpp"

#include <cstddef>
#include <vector>

namespace legible {

/// A row's values on its two axes, or those of several rows combined.
struct Sample {
    double position = 0;
    /// NaN is a gap.
    double value = 0;
    /// The first of its rows.
    std::size_t row = 0;
};

/// The samples that share a colour.
struct Series {
    /// On the colour scale.
    double key = 0;
    std::vector<Sample> samples;
    /// Of the rows as they were read, noted then to spare a million-point line more passes.
    Extent values{};
    bool in_order = true;
};

} // namespace legible
