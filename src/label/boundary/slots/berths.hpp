#pragma once

#include "label/boundary/task.hpp"

namespace legible::label::boundary {

/// The problem's slots, side by side and in order along each. Throws Error for any that overlap
/// or lie where the leaders cannot go.
Berths berths_of(const BoundaryProblem& problem);

/// The run of berths that lie on one side.
inline std::span<const Berth> berths_on(std::span<const Berth> berths, Side side) {
    return std::ranges::equal_range(berths, side, {}, &Berth::side);
}

/// `count` of the berths, evenly spread.
Berths spread_berths(const Berths& berths, std::size_t count);

} // namespace legible::label::boundary
