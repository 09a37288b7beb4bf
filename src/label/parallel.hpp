#pragma once

#include <cstddef>
#include <functional>

namespace legible::label {

/// That many, or one for each core if it is 0.
unsigned thread_count(unsigned threads);

/// Calls `job` with each number below `count`, on up to `threads` threads, or one for each core
/// if that is 0. A single job starts no thread. Rethrows what the first failed job threw.
void run_in_parallel(std::size_t count, unsigned threads,
                     const std::function<void(std::size_t)>& job);

} // namespace legible::label
