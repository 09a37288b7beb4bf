#pragma once

#include "placement/strategies/scatter/solve.hpp"

namespace legible::placement {

/// Solves the labels' problem. Of those that ask for a key, the ones without room become numbers,
/// as far as the key holds them. It never places fewer than `solve` would with the same effort.
Solution solve_with_key(std::span<PendingLabel> labels, const Placer& placer);

} // namespace legible::placement
