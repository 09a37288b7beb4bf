#include "label/boundary/sides/algorithms.hpp"

// BKSW, Theorem 1, with a gap between labels and either kind of port. The paper's last loop runs
// past the end of its table.
namespace legible::label::boundary {
namespace {

/// Where a label may start, if its leader is to be direct.
Span direct_starts(const Task& task, std::size_t site, Side side) {
    const double start = task.at(site, side).y - extent_along(task, site, side) / 2;
    const double play = play_of(task, site, side);
    return {start - play, start + play};
}

/// The most leaders that can be direct at once.
std::vector<bool> choose_direct(const Task& task, const Share& share) {
    const double gap = task.problem().gap;
    // For each number of direct leaders so far, the least start of the next label.
    std::vector<double> next_start{share.room.low};
    std::vector<std::vector<bool>> made_direct;
    for (const std::size_t site : share.sites) {
        task.check_stop();
        const Span starts = direct_starts(task, site, share.side);
        const double pitch = extent_along(task, site, share.side) + gap;
        next_start.push_back(infinity);
        std::vector<bool>& row = made_direct.emplace_back(next_start.size());
        for (std::size_t count = next_start.size() - 1; count > 0; --count) {
            const double start = std::max(next_start[count - 1], starts.low);
            if (start <= starts.high + rounding / 2 && start < next_start[count]) {
                next_start[count] = start;
                row[count] = true;
            }
            next_start[count] += pitch;
        }
        next_start[0] += pitch;
    }
    std::size_t count = share.sites.size();
    while (count > 0 && next_start[count] - gap > share.room.high + rounding / 2) {
        --count;
    }
    std::vector<bool> direct(share.sites.size());
    for (std::size_t i = direct.size(); i-- > 0 && count > 0;) {
        direct[i] = made_direct[i][count];
        count -= direct[i] ? 1U : 0U;
    }
    return direct;
}

} // namespace

// The program packs every label towards the start. Each is then moved as near to its place in the
// even stack as the direct leaders allow.
Centers stack_straightest(const Task& task, const Share& share) {
    const double gap = task.problem().gap;
    const std::vector<bool> direct = choose_direct(task, share);
    std::vector<Span> starts(direct.size());
    double limit = share.room.high + gap;
    for (std::size_t i = starts.size(); i-- > 0;) {
        const std::size_t site = share.sites[i];
        starts[i] = direct[i] ? direct_starts(task, site, share.side) : Span();
        limit = std::min(starts[i].high, limit - gap - extent_along(task, site, share.side));
        starts[i].high = limit;
    }
    Centers centers = stack_evenly(task, share);
    double free_from = share.room.low;
    for (std::size_t i = 0; i < centers.size(); ++i) {
        const double extent = extent_along(task, share.sites[i], share.side);
        const double start = std::max(free_from, starts[i].nearest(centers[i] - extent / 2));
        centers[i] = start + extent / 2;
        free_from = start + extent + gap;
    }
    return centers;
}

} // namespace legible::label::boundary
