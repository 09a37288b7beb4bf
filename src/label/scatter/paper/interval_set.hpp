#pragma once

#include "label/scatter/model/sweep.hpp"

#include <span>
#include <vector>

namespace legible::label::scatter {

/// The share of an unbroken ray's space that lies beyond a distance: e^(−a·x), for x ≥ 0.
double space_beyond(double distance);

/// Half-open intervals, apart from each other and in rising order.
class IntervalSet {
public:
    std::span<const Interval> intervals() const { return intervals_; }
    bool empty() const { return intervals_.empty(); }

    /// The interval must lie beyond all the others. An empty one is ignored.
    void append(Interval interval);

    void remove(Interval cut);
    bool meets(Interval interval) const;

    /// The paper's measure of space: the integral of a·e^(−a·x) over the set, with x measured
    /// from `origin`. An unbroken ray has 1.
    double space(float origin) const;

private:
    std::vector<Interval> intervals_;
};

} // namespace legible::label::scatter
