#include "label/column/stack.hpp"

#include <algorithm>

namespace legible::label {
namespace {

double packed_extent(std::span<const StackItem> items, double gap) {
    double total = items.empty() ? 0 : -gap;
    for (const StackItem& item : items) {
        total += item.extent + gap;
    }
    return total;
}

/// Neighbours that touch, and so move as one.
struct Pool {
    double shift_sum = 0;
    std::size_t count = 0;

    double shift() const { return shift_sum / static_cast<double>(count); }
};

} // namespace

bool stack_fits(std::span<const StackItem> items, const StackRoom& room) {
    return packed_extent(items, room.gap) <= room.high - room.low;
}

// With the items packed from 0, each wants some shift, and shifts may not fall along the stack.
// That is isotonic regression, solved in linear time by pooling adjacent violators (Ayer et al.,
// 1955). Clamping the shifts gives the optimum within bounds.
std::vector<double> stack_in_order(std::span<const StackItem> items, const StackRoom& room) {
    std::vector<double> centers;
    centers.reserve(items.size());
    std::vector<Pool> pools;
    double start = 0;
    for (const StackItem& item : items) {
        centers.push_back(start + item.extent / 2);
        start += item.extent + room.gap;
        Pool pool{item.wanted_center - centers.back(), 1};
        while (!pools.empty() && pools.back().shift() > pool.shift()) {
            pool = {pool.shift_sum + pools.back().shift_sum, pool.count + pools.back().count};
            pools.pop_back();
        }
        pools.push_back(pool);
    }

    const double last_shift = room.high - packed_extent(items, room.gap);
    auto center = centers.begin();
    for (const Pool& pool : pools) {
        const double shift = std::max(room.low, std::min(pool.shift(), last_shift));
        for (std::size_t i = 0; i < pool.count; ++i) {
            *center++ += shift;
        }
    }
    return centers;
}

} // namespace legible::label
