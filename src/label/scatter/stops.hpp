#pragma once

#include "label/scatter/sweep.hpp"

#include <bit>
#include <cstdint>

namespace legible::label::scatter {

/// A ray's free intervals in one word: bit n stands for the ray's n-th stop.
using Stops = std::uint32_t;

/// Maps distances along a ray to stops, which thin out as they go: eight are one step apart, the
/// next eight two steps, and so on. That is how floats are spaced, so the bits of a float give
/// the stop with a subtraction and a shift.
struct Ruler {
    static constexpr std::uint32_t stop_count = 31;
    static constexpr Stops all = (1U << stop_count) - 1;

    /// The distance of the first stop.
    float start = 0;
    float step = 1;

    constexpr float distance(std::uint32_t stop) const {
        return start + std::bit_cast<float>(first_bits() + (stop << stop_shift)) - first();
    }

    /// The stops at `t` and beyond.
    constexpr Stops from(float t) const {
        const auto last = std::bit_cast<float>(first_bits() + (stop_count << stop_shift));
        const float mark = lesser(greater(t - (start - first()), first()), last);
        const std::uint32_t round_up = (1U << stop_shift) - 1;
        return ~0U << ((std::bit_cast<std::uint32_t>(mark) + (round_up - first_bits())) >>
                       stop_shift);
    }

    constexpr Stops within(Interval interval) const {
        return from(interval.low) & ~from(interval.high);
    }

private:
    /// Leaves three of the 23 bits of a float's fraction: eight stops to an octave.
    static constexpr unsigned stop_shift = 20;

    constexpr float first() const { return 8 * step; }
    constexpr std::uint32_t first_bits() const { return std::bit_cast<std::uint32_t>(first()); }
};

constexpr Stops first_of(Stops stops) {
    return stops & (0U - stops);
}

/// The number of the last stop, or 0 if there is none. Unlike std::bit_width, it vectorises.
constexpr std::uint32_t number_of_last(Stops stops) {
    // Clearing the bit below each set one keeps the conversion from rounding up.
    const auto sparse = static_cast<std::int32_t>((stops & ~(stops >> 1U)) | 1U);
    return (std::bit_cast<std::uint32_t>(static_cast<float>(sparse)) >> 23U) - 127U;
}

} // namespace legible::label::scatter
