#pragma once

#include "label/column/stack.hpp"

namespace legible {

/// Labels moved apart along an axis.
struct TickFan {
    /// The indices of those that have a place, rising.
    std::vector<std::size_t> kept{};
    /// For each of those.
    std::vector<double> centers{};
    /// The furthest that one is from its tick.
    double most_shift = 0;
};

/// Keeps labels in their rising order, apart, and as near to their ticks as they can be. While
/// they are too many for the room, the one whose neighbours are nearest is left out.
TickFan fan_out(std::span<const label::StackItem> labels, const label::StackRoom& room);

} // namespace legible
