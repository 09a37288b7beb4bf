#pragma once

#include "placement/strategies/scatter/solve.hpp"

namespace legible::placement {

/// Turns labels that ask for a key into numbers, until all have room or no more can be turned, and
/// lists those that are drawn in the key. `first` is the solution with none turned.
Solution solve_with_numbers(Solution first, std::span<PendingLabel> labels, const Placer& placer);

} // namespace legible::placement
