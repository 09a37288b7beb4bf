#pragma once

#include "label/scatter/model/lanes.hpp"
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
        // The mask from sample n is -2^n, so n goes into a float's exponent. SSE2 cannot shift each
        // lane by a number of its own, but it can convert.
        const std::uint32_t round_up = (1U << sample_shift) - 1;
        const std::uint32_t minus_one = std::bit_cast<std::uint32_t>(-1.0F) >> sample_bits;
        const std::uint32_t sum =
            std::bit_cast<std::uint32_t>(mark) + (round_up + minus_one - first_bits());
        const auto mask = std::bit_cast<float>(sum >> sample_shift << fraction_bits);
        return static_cast<SampleMask>(static_cast<std::int32_t>(mask));
    }

    constexpr SampleMask within(Interval interval) const {
        return from(interval.low) & ~from(interval.high);
    }

private:
    static constexpr unsigned fraction_bits = 23;
    /// Eight samples to an octave take this many bits of a float's fraction.
    static constexpr unsigned sample_bits = 3;
    static constexpr unsigned sample_shift = fraction_bits - sample_bits;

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

using SampleLanes = Lanes<SampleMask>;

inline SampleLanes operator&(const SampleLanes& a, const SampleLanes& b) {
    return each_lane([&](std::size_t i) { return a[i] & b[i]; });
}
inline SampleLanes operator|(const SampleLanes& a, const SampleLanes& b) {
    return each_lane([&](std::size_t i) { return a[i] | b[i]; });
}
inline SampleLanes operator~(const SampleLanes& a) {
    return each_lane([&](std::size_t i) { return ~a[i]; });
}

inline SampleMask union_of(const SampleLanes& samples) {
    SampleMask all = 0;
    for_lanes([&](std::size_t i) { all |= samples[i]; });
    return all;
}

inline bool any(const SampleLanes& samples) {
    return union_of(samples) != 0;
}

} // namespace legible::label::scatter
