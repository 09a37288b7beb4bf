#pragma once

#include <algorithm>
#include <limits>

namespace legible {

/// The least and greatest of some values.
struct Extent {
    double low = std::numeric_limits<double>::infinity();
    double high = -std::numeric_limits<double>::infinity();

    /// Ignores NaN.
    void include(double value) {
        low = std::min(low, value);
        high = std::max(high, value);
    }
    bool empty() const { return low > high; }
    double span() const { return high - low; }
    bool holds(double value) const { return low <= value && value <= high; }
};

} // namespace legible
