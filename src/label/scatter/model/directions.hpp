#pragma once

#include "label/scatter/model/shapes.hpp"

#include <array>
#include <numbers>

namespace legible::label::scatter {

/// The paper's number of rays, at which the steps between them no longer show.
constexpr std::size_t ray_count = 128;

/// Unit vectors at equal angles, from the right and clockwise on the page. They come from a
/// power series, because std::sin and std::cos differ between machines.
constexpr std::array<Vec, ray_count> ray_directions = [] {
    constexpr std::size_t quarter = ray_count / 4;
    std::array<Vec, ray_count> directions{};
    for (std::size_t i = 0; i < quarter; ++i) {
        const double angle = 2 * std::numbers::pi * static_cast<double>(i) / ray_count;
        Point sum;
        Point term{1, 0};
        for (int power = 1; power < 20; ++power) {
            sum = sum + term;
            term = Point{-term.y, term.x} * (angle / power);
        }
        for (std::size_t turn = 0; turn < 4; ++turn) {
            directions[i + turn * quarter] = to_vec(sum);
            sum = {-sum.y, sum.x};
        }
    }
    return directions;
}();

/// Consecutive rays of a site, clockwise, which may wrap round past the last.
struct RayRange {
    std::size_t first = 0;
    std::size_t count = ray_count;

    RayRange rest() const { return {first + count, ray_count - count}; }

    void for_each(const auto& visit) const {
        for (std::size_t i = 0; i < count; ++i) {
            visit((first + i) % ray_count);
        }
    }
};

} // namespace legible::label::scatter
