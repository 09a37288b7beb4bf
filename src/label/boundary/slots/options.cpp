#include "label/boundary/slots/options.hpp"

#include "label/boundary/contact.hpp"
#include "label/boundary/shadow.hpp"

namespace legible::label::boundary {
namespace {

/// In rising order, and each once.
std::vector<double> ports_to_try(const Task& task, const Cost& cost, std::size_t site,
                                 const Berth& berth, const Sites& sites) {
    const Point from = task.at(site, berth.side);
    const double shortest = task.link(site, berth).port;
    std::vector<double> ports = cost.detours(berth, task.reach(site, berth));
    ports.push_back(shortest);
    for (const std::size_t other : sites) {
        const Point to = task.at(other, berth.side);
        if (to.x < from.x || task.are_twins(site, other) || task.leader() == Leader::opo) {
            continue;
        }
        // Leaders from opposite sides that pass along one level must not pick the same port.
        const double aside = is_near_origin(berth.side) ? hair : 2 * hair;
        const Span hit = shadow(task, from, to, berth.edge);
        for (const double port : {hit.low - aside, hit.high + aside}) {
            const bool passes = port < hit.low ? hit.low <= shortest : hit.high >= shortest;
            if (passes && bent_ports(berth).holds(port)) {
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
                                       const Berth& berth, const Sites& sites) {
    std::vector<PricedLink> options;
    for (const double port : ports_to_try(task, cost, site, berth, sites)) {
        task.check_stop();
        const Link link{site, berth, port};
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
