#pragma once

#include <cstdint>

namespace legible::label::scatter {

/// A number from 0 up to 1 that looks random, and is the same for the same keys on every machine.
constexpr float pseudo_random(std::uint32_t first_key, std::uint32_t second_key) {
    std::uint32_t bits = first_key * 0x9E3779B9U + second_key * 0x85EBCA6BU;
    bits = (bits ^ bits >> 15U) * 0x2C1B3C6DU;
    bits = (bits ^ bits >> 13U) * 0x297A2D39U;
    return static_cast<float>(bits >> 8U) * 0x1p-24F;
}

/// Turns an even chance into a factor that is 1 on average, mostly less, and at most 3.
constexpr float skewed(float chance) {
    return 3 * chance * chance;
}

} // namespace legible::label::scatter
