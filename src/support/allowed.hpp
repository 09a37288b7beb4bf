#pragma once

#include <legible/error.hpp>

#include <fmt/core.h>

#include <string>

namespace legible {

/// The values that a numeric option accepts.
struct Allowed {
    double least = 0;
    double most = 0;

    /// The value; throws an Error at `place` when it is outside, or NaN.
    double check(double value, const std::string& place) const {
        if (value >= least && value <= most) {
            return value;
        }
        throw Error(fmt::format("must be from {} to {}, not {}", least, most, value), place);
    }
};

inline constexpr Allowed shares{0, 1};

} // namespace legible
