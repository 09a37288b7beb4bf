#pragma once

#include "label/scatter/model/sweep.hpp"

#include <bit>
#include <cstdint>

namespace legible::label::scatter {

/// A ray's free intervals in one word: bit n stands for the ray's n-th sample.
using SampleMask = std::uint32_t;

/// Maps distances along a ray to samples, which thin out as they go: eight are one step apart, the
/// next eight two steps, and so on. That is how floats are spaced, so the bits of a float give
/// the sample with a subtraction and a shift.
struct Sampling {
    static constexpr std::uint32_t sample_count = 31;
    static constexpr SampleMask all = (1U << sample_count) - 1;

    /// The distance of the first sample.
    float start = 0;
    float step = 1;

    constexpr float distance(std::uint32_t sample) const {
        return start + std::bit_cast<float>(first_bits() + (sample << sample_shift)) - first();
    }

    /// The samples at `t` and beyond.
    constexpr SampleMask from(float t) const {
        const auto last = std::bit_cast<float>(first_bits() + (sample_count << sample_shift));
        const float mark = lesser(greater(t - (start - first()), first()), last);
        const std::uint32_t round_up = (1U << sample_shift) - 1;
        return ~0U << ((std::bit_cast<std::uint32_t>(mark) + (round_up - first_bits())) >>
                       sample_shift);
    }

    constexpr SampleMask within(Interval interval) const {
        return from(interval.low) & ~from(interval.high);
    }

private:
    /// Leaves three of the 23 bits of a float's fraction: eight samples to an octave.
    static constexpr unsigned sample_shift = 20;

    constexpr float first() const { return 8 * step; }
    constexpr std::uint32_t first_bits() const { return std::bit_cast<std::uint32_t>(first()); }
};

constexpr SampleMask first_of(SampleMask samples) {
    return samples & (0U - samples);
}

/// The number of the last sample, or 0 if there is none. Unlike std::bit_width, it vectorises.
constexpr std::uint32_t number_of_last(SampleMask samples) {
    // Clearing the bit below each set one keeps the conversion from rounding up.
    const auto sparse = static_cast<std::int32_t>((samples & ~(samples >> 1U)) | 1U);
    return (std::bit_cast<std::uint32_t>(static_cast<float>(sparse)) >> 23U) - 127U;
}

} // namespace legible::label::scatter
