#include "label/boundary/sides/algorithms.hpp"
#include "label/column/stack.hpp"

#include <queue>

namespace legible::label::boundary {

// BKSW, Lemma 1, which stacks the labels from the corner.
Centers stack_evenly(const Task& task, const Share& share) {
    std::vector<StackItem> items;
    items.reserve(share.sites.size());
    for (const std::size_t site : share.sites) {
        items.push_back({task.at(site, share.side).y, extent_along(task, site, share.side)});
    }
    return stack_in_order(items, {share.room.low, share.room.high, task.problem().gap});
}

// With the labels packed, each wants a shift within some range, and shifts may not fall along the
// stack. That is isotonic regression by least distance, which a heap of breakpoints solves (Rote,
// "Isotonic Regression by Dynamic Programming", 2019).
Centers stack_shortest(const Task& task, const Share& share) {
    Centers centers;
    std::vector<Span> best_shifts;
    std::priority_queue<double> breakpoints;
    double start = 0;
    for (const std::size_t site : share.sites) {
        const double extent = extent_along(task, site, share.side);
        centers.push_back(start + extent / 2);
        start += extent + task.problem().gap;
        const double wanted = task.at(site, share.side).y - centers.back();
        const double play = play_of(task, site, share.side);
        breakpoints.push(wanted - play);
        breakpoints.push(wanted + play);
        const double highest = breakpoints.top();
        breakpoints.pop();
        best_shifts.push_back({breakpoints.top(), highest});
    }
    // Of equally short stacks, the one nearest to the even stack looks best.
    const Centers even = stack_evenly(task, share);
    double limit = share.room.high - start + task.problem().gap;
    for (std::size_t i = centers.size(); i-- > 0;) {
        limit = std::min(limit, best_shifts[i].nearest(even[i] - centers[i]));
        centers[i] += std::max(share.room.low, limit);
    }
    return centers;
}

} // namespace legible::label::boundary
