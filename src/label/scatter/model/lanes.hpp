#pragma once

#include "label/scatter/model/shapes.hpp"

#include <array>
#include <bit>
#include <cstdint>

// Sixteen values at a time, in plain loops that the compiler turns into the vector instructions of
// any processor. Those loops use only exactly rounded operations, so all give the same bits.
//
// On x86-64, a function that holds them is compiled once for each width of vector, and the loader
// picks one. It would do so before ThreadSanitizer is ready. Such a function must not throw: g++
// can take its callers to need no handlers. The benchmark names one instruction set itself.
#if defined(LEGIBLE_INSTRUCTION_SET)
#define LEGIBLE_VECTORISED [[gnu::flatten, gnu::target(LEGIBLE_INSTRUCTION_SET)]]
#elif defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) &&                          \
    !defined(__SANITIZE_THREAD__)
#define LEGIBLE_VECTORISED [[gnu::flatten, gnu::target_clones("avx512f", "avx2", "default")]]
#else
#define LEGIBLE_VECTORISED [[gnu::flatten]]
#endif

namespace legible::label::scatter {

constexpr std::size_t lane_count = 16;

template <class T>
struct alignas(64) Lanes : std::array<T, lane_count> {};

/// Bit n stands for lane n.
using LaneBits = std::uint32_t;

void for_lanes(const auto& body) {
    for (std::size_t i = 0; i < lane_count; ++i) {
        body(i);
    }
}

/// Into a fresh array: the compiler would update one in place by masked stores, which are slow.
auto each_lane(const auto& value_of) {
    Lanes<decltype(value_of(std::size_t{}))> values;
    for_lanes([&](std::size_t i) { values[i] = value_of(i); });
    return values;
}

// From a table, since SSE2 cannot shift each lane by a number of its own.
LaneBits lanes_where(const auto& holds) {
    static constexpr Lanes<LaneBits> bit_of = [] {
        Lanes<LaneBits> bits{};
        for (std::size_t i = 0; i < lane_count; ++i) {
            bits[i] = 1U << i;
        }
        return bits;
    }();
    LaneBits found = 0;
    for_lanes([&](std::size_t i) { found |= bit_of[i] & (holds(i) ? ~0U : 0U); });
    return found;
}

void for_each_bit(std::uint32_t bits, const auto& visit) {
    for (; bits != 0; bits &= bits - 1) {
        visit(static_cast<std::size_t>(std::countr_zero(bits)));
    }
}

/// Combines the values in halves. That vectorises where a running result would not, and adds in
/// the same order at any width of vector.
template <std::size_t Count>
float fold(const std::array<float, Count>& values, const auto& combine) {
    if constexpr (Count == 1) {
        return values[0];
    } else {
        std::array<float, Count / 2> halved;
        for (std::size_t i = 0; i < halved.size(); ++i) {
            halved[i] = combine(values[i], values[i + halved.size()]);
        }
        return fold(halved, combine);
    }
}

inline float least_of(const Lanes<float>& values) {
    return fold(values, [](float a, float b) { return lesser(a, b); });
}

inline float greatest_of(const Lanes<float>& values) {
    return fold(values, [](float a, float b) { return greater(a, b); });
}

inline float sum_of(const Lanes<float>& values) {
    return fold(values, [](float a, float b) { return a + b; });
}

struct VecLanes {
    Lanes<float> x;
    Lanes<float> y;

    Vec operator[](std::size_t i) const { return {x[i], y[i]}; }

    void set(std::size_t i, Vec vec) {
        x[i] = vec.x;
        y[i] = vec.y;
    }
};

struct RectLanes {
    VecLanes low;
    VecLanes high;

    Rect operator[](std::size_t i) const { return {low[i], high[i]}; }

    void set(std::size_t i, const Rect& rect) {
        low.set(i, rect.low);
        high.set(i, rect.high);
    }
};

} // namespace legible::label::scatter
