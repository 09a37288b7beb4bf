#pragma once

#include "label/boundary/task.hpp"

namespace legible::label::boundary {

/// The problem's slots, side by side and in order along each. Throws Error for any that overlap
/// or lie where the leaders cannot go.
SlotEdges slot_edges_of(const BoundaryProblem& problem);

/// The run of slots that lie on one side.
inline std::span<const SlotEdge> slots_on(std::span<const SlotEdge> slots, Side side) {
    return std::ranges::equal_range(slots, side, {}, &SlotEdge::side);
}

/// `count` of the slots, evenly spread.
SlotEdges spread_slots(const SlotEdges& slots, std::size_t count);

} // namespace legible::label::boundary
