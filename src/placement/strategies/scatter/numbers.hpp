#pragma once

#include "placement/strategies/scatter/solve.hpp"

namespace legible::placement {

/// Solves the labels' problem, turning those that ask for a key into numbers until all have room.
/// The numbers that are drawn go in the key.
Solution solve_with_key(std::span<PendingLabel> labels, const Placer& placer);

} // namespace legible::placement
