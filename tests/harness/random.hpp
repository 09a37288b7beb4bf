#pragma once

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <numbers>

namespace legible::testing {

/// Seeded random numbers that are the same with every standard library (SplitMix64).
class Random {
public:
    explicit Random(std::uint64_t seed) : state_(seed) {}

    double uniform(double low, double high) {
        return low + (high - low) * static_cast<double>(next() >> 11U) * 0x1p-53;
    }

    /// From 0 up to, and not including, `count`.
    std::size_t below(std::size_t count) { return next() % count; }

    bool chance(double probability) { return uniform(0, 1) < probability; }

    double normal(double mean, double deviation) {
        const double radius = std::sqrt(-2 * std::log(1 - uniform(0, 1)));
        return mean + deviation * radius * std::cos(uniform(0, 2 * std::numbers::pi));
    }

private:
    std::uint64_t next() {
        std::uint64_t bits = state_ += 0x9E3779B97F4A7C15U;
        bits = (bits ^ bits >> 30U) * 0xBF58476D1CE4E5B9U;
        bits = (bits ^ bits >> 27U) * 0x94D049BB133111EBU;
        return bits ^ bits >> 31U;
    }

    std::uint64_t state_;
};

} // namespace legible::testing
