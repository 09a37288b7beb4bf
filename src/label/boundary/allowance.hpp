#pragma once

#include "label/boundary/task.hpp"

#include <algorithm>
#include <cstddef>

namespace legible::label::boundary {

/// The work that a method may still do. It counts operations and never time, so that the answer is
/// the same on every machine.
struct Allowance {
    /// Slots that the dynamic program looks at: about 30 ns each.
    std::size_t steps = 0;
    /// As `Cost::work` counts it: about a nanosecond each.
    std::size_t pricing = 0;

    bool is_spent() const { return steps == 0 || pricing == 0; }
    void spend_steps(std::size_t count) { steps -= std::min(steps, count); }
    void spend_pricing(std::size_t work) { pricing -= std::min(pricing, work); }
};

/// With `sides`, each side is solved apart from the others, and gets an equal part of the work.
inline std::size_t part_for_one_side(const Task& task, std::size_t work) {
    return work / std::clamp<std::size_t>(task.problem().sides.size(), 1, all_sides.size());
}

} // namespace legible::label::boundary
