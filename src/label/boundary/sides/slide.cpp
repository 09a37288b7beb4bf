#include "label/boundary/allowance.hpp"
#include "label/boundary/shadow.hpp"
#include "label/boundary/sides/algorithms.hpp"

// Once the order of the labels is settled, each port has a gap within which its leader crosses no
// other, wherever the others' ports lie. So a dynamic program along the stack can choose positions.
namespace legible::label::boundary {
namespace {

/// The pixels by which a label may move either way: fine nearby, and coarse farther off.
constexpr std::array<double, 10> slide_distances{1, 2, 3, 4, 6, 8, 11, 14, 18, 24};
/// Past this much pricing, the remaining labels stay where they are.
constexpr std::size_t most_slide_pricing = 200'000'000;

struct Stop {
    double center = 0;
    Link link;
    /// Of the labels up to this one, and where the one before it then stops.
    double total = infinity;
    std::size_t previous = 0;
};

Span gap_of(const Task& task, const Links& links, const Sites& sites, std::size_t i) {
    const SlotEdge& slot = links[i].slot;
    const Point from = task.at(sites[i], slot.side);
    Span gap = free_reach(task, sites[i], slot, sites);
    for (std::size_t j = 0; j < sites.size(); ++j) {
        const Point other = task.at(sites[j], slot.side);
        if (other.x >= from.x && task.leader() != Leader::opo &&
            !task.are_twins(sites[i], sites[j])) {
            const Span hit = shadow(task, from, other, slot.edge);
            gap = common(gap, j < i ? Span{hit.high, infinity} : Span{-infinity, hit.low});
        }
    }
    return gap;
}

/// In order along the side, each with its own cost as its total.
std::vector<Stop> stops_of(const Task& task, const Cost& cost, const Link& link, Span gap,
                           Span room) {
    const Side side = link.slot.side;
    const double now = link.slot.ports.middle();
    const double half = extent_along(task, link.site, side) / 2;
    std::vector<Stop> stops{{now, link, cost(link)}};
    const auto add = [&](double center) {
        const SlotEdge slot = slot_around(task, link.site, side, center);
        const std::optional<Link> moved = link_through(task, link.site, slot, gap);
        if (moved && room.holds(center - half) && room.holds(center + half)) {
            const PricedLink best = cost.best(*moved, gap);
            // Of equally good places, the nearest wins.
            stops.push_back({center, best.link, best.cost + rounding * std::abs(center - now)});
        }
    };
    add(task.at(link.site, side).y);
    for (const double distance : slide_distances) {
        add(now - distance);
        add(now + distance);
    }
    std::ranges::stable_sort(stops, {}, &Stop::center);
    return stops;
}

void follow(const std::vector<Stop>& before, std::vector<Stop>& stops, double least_distance) {
    double least = infinity;
    std::size_t best = 0;
    std::size_t next = 0;
    for (Stop& stop : stops) {
        for (; next < before.size() && before[next].center + least_distance <= stop.center + touch;
             ++next) {
            best = before[next].total < least ? next : best;
            least = before[best].total;
        }
        stop.total += least;
        stop.previous = best;
    }
}

} // namespace

Links slide(const Task& task, const Cost& cost, Links links, Span room) {
    if (links.empty()) {
        return links;
    }
    std::ranges::stable_sort(links, {}, &Link::port);
    const Sites sites = sites_of(links);
    const auto half = [&](std::size_t i) {
        return extent_along(task, sites[i], links[i].slot.side) / 2;
    };
    const std::size_t end_of_work = cost.work() + part_for_one_side(task, most_slide_pricing);
    std::vector<std::vector<Stop>> stops;
    for (std::size_t i = 0; i < links.size(); ++i) {
        task.check_stop();
        stops.push_back(cost.work() < end_of_work
                            ? stops_of(task, cost, links[i], gap_of(task, links, sites, i), room)
                            : std::vector<Stop>{{links[i].slot.ports.middle(), links[i], 0}});
        if (i > 0) {
            follow(stops[i - 1], stops[i], half(i - 1) + task.problem().gap + half(i));
        }
    }
    const auto last = std::ranges::min_element(stops.back(), {}, &Stop::total);
    auto at = static_cast<std::size_t>(last - stops.back().begin());
    for (std::size_t i = links.size(); last->total < infinity && i-- > 0;) {
        links[i] = stops[i][at].link;
        at = stops[i][at].previous;
    }
    return links;
}

} // namespace legible::label::boundary
