#pragma once

#include "label/boundary/task.hpp"

namespace legible::label::boundary {

struct Keyed {
    double key = 0;
    std::size_t site = 0;

    friend bool operator<(const Keyed& a, const Keyed& b) {
        return a.key < b.key || (a.key == b.key && a.site < b.site);
    }
};

/// Sorts finite keys, in linear time when they are evenly spread.
void sort_keyed(std::vector<Keyed>& items);

/// The sites by rising `key(site)`, and then by index.
Sites sorted_by(Sites sites, const auto& key) {
    std::vector<Keyed> items(sites.size());
    std::ranges::transform(sites, items.begin(),
                           [&](std::size_t site) { return Keyed{key(site), site}; });
    sort_keyed(items);
    std::ranges::transform(items, sites.begin(), &Keyed::site);
    return sites;
}

Sites sorted_along(const Task& task, Sites sites, Side side);
/// The farthest from the side comes first.
Sites sorted_towards(const Task& task, Sites sites, Side side);
/// The highest comes first.
Sites sorted_by_priority(const Task& task, Sites sites);

/// The links of each side, in the order of their ports.
BySide<Links> by_side(const Links& links);

} // namespace legible::label::boundary
