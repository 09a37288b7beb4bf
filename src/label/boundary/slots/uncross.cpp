#include "geometry/segment.hpp"
#include "label/boundary/slots/algorithms.hpp"
#include "label/boundary/sorting.hpp"

namespace legible::label::boundary {
namespace {

/// Removes the crossings of hands that head one way, `way` being 1 or -1. The links are in order
/// of that way.
void uncross_one_way(const Task& task, Links& links, double way) {
    for (auto own = links.begin(); own != links.end(); ++own) {
        task.check_stop();
        const auto depth_at_arm = [&](Point site) {
            return site.x + task.lean() * std::abs(own->port - site.y);
        };
        auto foremost = own;
        double depth = depth_at_arm(task.at(own->site, own->slot.side));
        for (auto other = own + 1; other != links.end(); ++other) {
            const Point site = task.at(other->site, own->slot.side);
            if ((own->port - site.y) * way >= 0 && depth_at_arm(site) > depth) {
                foremost = other;
                depth = depth_at_arm(site);
            }
        }
        const Link exchanged = task.link(own->site, foremost->slot);
        *own = task.link(foremost->site, own->slot);
        *foremost = exchanged;
    }
}

/// The part of an `opo` leader that lies within the frame.
Segment stem(const Task& task, const Link& link) {
    const Side side = link.slot.side;
    const Point from = task.at(link.site, side);
    return {on_canvas(side, from), on_canvas(side, Point{task.rim(side), from.y})};
}

bool exchange_crossing_stems(const Task& task, Links& links) {
    bool exchanged = false;
    for (auto a = links.begin(); a != links.end(); ++a) {
        task.check_stop();
        for (auto b = links.begin(); b != a; ++b) {
            if (is_vertical(a->slot.side) != is_vertical(b->slot.side) &&
                cross(stem(task, *a), stem(task, *b))) {
                std::swap(a->site, b->site);
                exchanged = true;
            }
        }
    }
    return exchanged;
}

} // namespace

// BHKN, Lemma 1.
Links uncross_hands(const Task& task, const Links& links) {
    Links uncrossed;
    for (Links& side : by_side(links).values) {
        uncross_one_way(task, side, 1);
        std::ranges::reverse(side);
        uncross_one_way(task, side, -1);
        uncrossed.insert(uncrossed.end(), side.begin(), side.end());
    }
    return uncrossed;
}

// BKSW, Lemmas 2 and 3, without the priority search tree: the matching before it takes longer.
// Each exchange shortens both stems, so they come to an end.
Links uncross_opo(const Task& task, Links links) {
    while (exchange_crossing_stems(task, links)) {
    }
    Links ordered;
    const BySide<Links> sides = by_side(links);
    for (const Side side : all_sides) {
        const Sites sites = sorted_along(task, sites_of(sides[side]), side);
        for (std::size_t i = 0; i < sites.size(); ++i) {
            ordered.push_back(task.link(sites[i], sides[side][i].slot));
        }
    }
    return ordered;
}

} // namespace legible::label::boundary
