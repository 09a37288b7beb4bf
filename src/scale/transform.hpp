#pragma once

#include "geometry/antimeridian.hpp"
#include "geometry/extent.hpp"

#include <legible/scales.hpp>

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

namespace legible {

inline constexpr double radians_a_degree = std::numbers::pi / 180;
/// Where Mercator's world is square; the poles themselves lie infinitely far.
inline constexpr double last_mercator_latitude = 85.0511;

/// A value in the space where the scale is linear.
inline double transformed(ScaleType type, double value) {
    switch (type) {
    case ScaleType::log:
        return std::log10(value);
    case ScaleType::symlog:
        return std::copysign(std::log10(1 + std::abs(value)), value);
    case ScaleType::sqrt:
        return std::copysign(std::sqrt(std::abs(value)), value);
    case ScaleType::mercator:
        return std::asinh(
                   std::tan(std::clamp(value, -last_mercator_latitude, last_mercator_latitude) *
                            radians_a_degree)) /
               radians_a_degree;
    default:
        return value;
    }
}

inline double untransformed(ScaleType type, double position) {
    // Keeps a padded domain within what a double holds.
    const auto power = [](double exponent) {
        return std::pow(10, std::clamp(exponent, -305.0, 305.0));
    };
    switch (type) {
    case ScaleType::log:
        return power(position);
    case ScaleType::symlog:
        return std::copysign(power(std::abs(position)) - 1, position);
    case ScaleType::sqrt:
        return position * std::abs(position);
    case ScaleType::mercator:
        return std::atan(std::sinh(position * radians_a_degree)) / radians_a_degree;
    default:
        return position;
    }
}

/// Whether a scale can show the value. Past these bounds sums overflow, and calendars end.
inline bool is_drawable(ScaleType type, double value) {
    if (type == ScaleType::mercator) {
        return is_in_degrees({0, value});
    }
    const double largest = type == ScaleType::time ? 9e11 : 1e300;
    return std::abs(value) <= largest && (type != ScaleType::log || value >= 1e-300);
}

} // namespace legible
