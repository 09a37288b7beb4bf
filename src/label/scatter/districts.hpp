#pragma once

#include "label/scatter/fan.hpp"

#include <functional>

namespace legible::label::scatter {

/// Reorders the fans into districts whose labels will seldom meet: clusters that lie well apart,
/// and tiles of a large problem. A small problem is one district. Threads play no part in this.
std::vector<std::span<Fan>> split_into_districts(std::span<Fan> fans, const std::stop_token& stop);

/// Calls `job` with each number below `count`, on up to `threads` threads, or one for each core
/// if that is 0. A single job starts no thread. Rethrows what the first failed job threw.
void run_in_parallel(std::size_t count, unsigned threads,
                     const std::function<void(std::size_t)>& job);

} // namespace legible::label::scatter
