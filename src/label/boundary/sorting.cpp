#include "label/boundary/sorting.hpp"

#include <cstdint>
#include <numeric>

namespace legible::label::boundary {

void sort_keyed(std::vector<Keyed>& items) {
    // Fewer items than this sort faster than their buckets are set up.
    constexpr std::size_t worth_buckets = 256;
    if (items.size() < worth_buckets) {
        std::sort(items.begin(), items.end());
        return;
    }
    const auto ends = std::ranges::minmax(items, {}, &Keyed::key);
    const double scale = static_cast<double>(items.size() - 1) / (ends.max.key - ends.min.key + 1);
    const auto bucket = [&](const Keyed& item) {
        return static_cast<std::size_t>((item.key - ends.min.key) * scale);
    };
    std::vector<std::uint32_t> next(items.size() + 1);
    for (const Keyed& item : items) {
        ++next[bucket(item) + 1];
    }
    std::partial_sum(next.begin(), next.end(), next.begin());
    std::vector<Keyed> sorted(items.size());
    for (const Keyed& item : items) {
        sorted[next[bucket(item)]++] = item;
    }
    std::uint32_t start = 0;
    for (const std::uint32_t end : next) {
        if (end > start + 1) {
            std::sort(sorted.begin() + start, sorted.begin() + end);
        }
        start = end;
    }
    items = std::move(sorted);
}

Sites sorted_along(const Task& task, Sites sites, Side side) {
    return sorted_by(std::move(sites), [&](std::size_t site) { return task.at(site, side).y; });
}

Sites sorted_towards(const Task& task, Sites sites, Side side) {
    return sorted_by(std::move(sites), [&](std::size_t site) { return task.at(site, side).x; });
}

Sites sorted_by_priority(const Task& task, Sites sites) {
    std::ranges::stable_sort(sites, std::greater(),
                             [&](std::size_t site) { return task.problem().sites[site].priority; });
    return sites;
}

BySide<Links> by_side(const Links& links) {
    BySide<Links> sides;
    for (const Link& link : links) {
        sides[link.slot.side].push_back(link);
    }
    for (Links& side : sides.values) {
        std::ranges::stable_sort(side, {}, &Link::port);
    }
    return sides;
}

} // namespace legible::label::boundary
