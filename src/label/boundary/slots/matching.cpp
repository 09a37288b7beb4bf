#include "geometry/segment.hpp"
#include "label/boundary/slots/algorithms.hpp"
#include "label/boundary/slots/assignment.hpp"
#include "label/boundary/sorting.hpp"

namespace legible::label::boundary {
namespace {

/// The part of an `opo` leader that lies within the frame.
Segment stem(const Task& task, const Link& link) {
    const Side side = link.berth.side;
    const Point from = task.at(link.site, side);
    return {on_canvas(side, from), on_canvas(side, Point{task.rim(side), from.y})};
}

bool exchange_crossing_stems(const Task& task, Links& links) {
    bool exchanged = false;
    for (auto a = links.begin(); a != links.end(); ++a) {
        task.check_stop();
        for (auto b = links.begin(); b != a; ++b) {
            if (is_upright(a->berth.side) != is_upright(b->berth.side) &&
                cross(stem(task, *a), stem(task, *b))) {
                std::swap(a->site, b->site);
                exchanged = true;
            }
        }
    }
    return exchanged;
}

} // namespace

// BKSW, Theorems 4, 10 and 12. The shortest straight leaders cannot cross, by the triangle
// inequality.
std::optional<Links> match(const Task& task, const Cost& cost, const Sites& sites,
                           const Berths& berths) {
    std::vector<double> costs;
    costs.reserve(sites.size() * berths.size());
    for (const std::size_t site : sites) {
        task.check_stop();
        for (const Berth& berth : berths) {
            const Link link = task.link(site, berth);
            costs.push_back(task.is_in_reach(link) ? cost.best(link).cost : infinity);
        }
    }
    const auto choices = cheapest_assignment(task, costs, berths.size());
    if (!choices) {
        return std::nullopt;
    }
    Links links;
    for (std::size_t i = 0; i < sites.size(); ++i) {
        links.push_back(cost.best(task.link(sites[i], berths[(*choices)[i]])).link);
    }
    return links;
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
            ordered.push_back(task.link(sites[i], sides[side][i].berth));
        }
    }
    return ordered;
}

} // namespace legible::label::boundary
