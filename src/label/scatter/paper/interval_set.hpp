#pragma once

#include "label/scatter/model/sweep.hpp"

#include <span>
#include <vector>

namespace legible::label::scatter {

/// The paper's measure of a ray's space is the integral of a·e^(−a·x) over its free intervals. This
/// is the part of an unbroken ray's that lies beyond a distance: e^(−a·x). It is the sixteenth
/// power of a short series, because std::exp differs between machines.
constexpr float space_beyond(float distance) {
    // The paper leaves a open: space loses half its worth every 7 pixels.
    constexpr float decay_rate = 0.1F;
    // Further out, the result would be too small for a float, and slow to work with.
    constexpr float furthest = 70 / decay_rate;
    const float y = decay_rate / 16 * lesser(greater(distance, 0), furthest);
    const auto squared = [](float x) { return x * x; };
    const float series = 1 + y * (1 + y * (0.5F + y * (1.0F / 6 + y * (1.0F / 24))));
    return squared(squared(squared(squared(1 / series))));
}

/// Half-open intervals, apart from each other and in rising order.
class IntervalSet {
public:
    std::span<const Interval> intervals() const { return intervals_; }
    bool empty() const { return intervals_.empty(); }

    /// The interval must lie beyond all the others. An empty one is ignored.
    void append(Interval interval);

    void remove(Interval cut);
    bool meets(Interval interval) const;

private:
    std::vector<Interval> intervals_;
};

} // namespace legible::label::scatter
