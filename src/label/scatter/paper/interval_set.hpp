#pragma once

#include "label/scatter/model/sweep.hpp"

#include <bit>
#include <cstdint>
#include <numbers>
#include <span>
#include <vector>

namespace legible::label::scatter {

/// The paper's measure of a ray's space is the integral of a·e^(−a·x) over its free intervals. This
/// is the part of an unbroken ray's that lies beyond a distance: e^(−a·x). std::exp differs between
/// machines, so it is a power of two, whose whole part goes into a float's exponent and whose
/// fraction into a polynomial.
constexpr float space_beyond(float distance) {
    // The paper leaves a open. It is 0.1, so that space loses half its worth every 7 pixels.
    constexpr float halvings_per_pixel = 0.1F * std::numbers::log2e_v<float>;
    // With more, the result would be too small for a float, and slow to work with.
    constexpr float most_halvings = 100;
    const float halvings = lesser(greater(distance * halvings_per_pixel, 0), most_halvings);
    const auto whole = static_cast<std::int32_t>(halvings);
    const float part = halvings - static_cast<float>(whole);
    // The cubic with the values and slopes of 2^−x at 0 and 1.
    constexpr float slope = std::numbers::ln2_v<float>;
    const float fall = part * (slope - part * ((2.5F * slope - 1.5F) - part * (1.5F * slope - 1)));
    return (1 - fall) * std::bit_cast<float>((127 - whole) << 23);
}

/// Half-open intervals, apart from each other and in rising order.
class IntervalSet {
public:
    std::span<const Interval> intervals() const { return intervals_; }
    bool empty() const { return intervals_.empty(); }

    /// The interval must lie beyond all the others. An empty one is ignored.
    void append(Interval interval);

    /// Returns whether it took anything.
    bool remove(Interval cut);
    bool meets(Interval interval) const;

private:
    std::vector<Interval> intervals_;
};

} // namespace legible::label::scatter
