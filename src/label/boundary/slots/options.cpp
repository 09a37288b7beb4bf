#include "label/boundary/slots/options.hpp"

#include "label/boundary/contact.hpp"
#include "label/boundary/shadow.hpp"

namespace legible::label::boundary {
namespace {

/// In rising order, and each once.
std::vector<double> ports_to_try(const Task& task, const Cost& cost, std::size_t site,
                                 const SlotEdge& slot, const Sites& sites) {
    const Point from = task.at(site, slot.side);
    const double shortest = task.link(site, slot).port;
    std::vector<double> ports = cost.detours(slot, task.reach(site, slot));
    ports.push_back(shortest);
    for (const std::size_t other : sites) {
        const Point to = task.at(other, slot.side);
        if (to.x < from.x || task.are_twins(site, other) || task.leader() == Leader::opo) {
            continue;
        }
        // Leaders from opposite sides that pass along one height must not pick the same port.
        const double aside = is_near_origin(slot.side) ? tie_offset : 2 * tie_offset;
        const Span hit = shadow(task, from, to, slot.edge);
        for (const double port : {hit.low - aside, hit.high + aside}) {
            const bool passes = port < hit.low ? hit.low <= shortest : hit.high >= shortest;
            if (passes && bent_ports(slot).holds(port)) {
                ports.push_back(port);
            }
        }
    }
    std::ranges::sort(ports);
    ports.erase(std::ranges::unique(ports).begin(), ports.end());
    return ports;
}

} // namespace

std::vector<PricedLink> leader_options(const Task& task, const Cost& cost, std::size_t site,
                                       const SlotEdge& slot, const Sites& sites) {
    std::vector<PricedLink> options;
    for (const double port : ports_to_try(task, cost, site, slot, sites)) {
        task.check_stop();
        const Link link{site, slot, port};
        const Outline outline(task, link);
        const auto is_hit = [&](std::size_t other) {
            return runs_over(outline, task.points()[other]);
        };
        if (task.is_in_reach(link) && std::ranges::none_of(sites, is_hit)) {
            options.push_back({link, cost(link)});
        }
    }
    std::ranges::stable_sort(options, {}, &PricedLink::cost);
    return options;
}

} // namespace legible::label::boundary
