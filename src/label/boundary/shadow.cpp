#include "label/boundary/shadow.hpp"

namespace legible::label::boundary {
namespace {

/// Enough more than `touch` that rounding never makes two leaders meet.
constexpr double safe_distance = 2 * touch;

/// How far in front of a hand's line a point lies, for the hand that heads its way.
double ahead_of_hand(const Task& task, Point way) {
    return (way.x - task.lean() * std::abs(way.y)) / (1 + task.lean());
}

} // namespace

Span shadow(const Task& task, Point site, Point nearer, double edge) {
    const Point way = nearer - site;
    const bool twin = are_twins(site, nearer);
    if (task.leader() == Leader::opo || (!twin && ahead_of_hand(task, way) <= safe_distance)) {
        return way.y < 0 ? Span{-infinity, -infinity} : Span{infinity, infinity};
    }
    if (twin || task.leader() != Leader::s) {
        return {nearer.y - safe_distance, nearer.y + safe_distance};
    }
    const double stretch = (edge - site.x) / way.x;
    const double blur = safe_distance * stretch * length(way) / way.x;
    return {site.y + way.y * stretch - blur, site.y + way.y * stretch + blur};
}

Span free_reach(const Task& task, std::size_t site, const SlotEdge& slot, const Sites& others) {
    Span reach = task.reach(site, slot);
    const Point from = task.at(site, slot.side);
    const bool along_edge = slot.edge - from.x < tie_offset;
    if (task.leader() == Leader::opo || (task.leader() == Leader::s && !along_edge)) {
        return reach;
    }
    for (const std::size_t other : others) {
        const Point to = task.at(other, slot.side);
        if (std::abs(ahead_of_hand(task, to - from)) <= safe_distance &&
            !task.are_twins(site, other)) {
            reach = common(reach, to.y < from.y ? Span{to.y + tie_offset / 2, infinity}
                                                : Span{-infinity, to.y - tie_offset / 2});
        }
    }
    return reach;
}

std::optional<Link> link_through(const Task& task, std::size_t site, const SlotEdge& slot,
                                 Span gap) {
    Link link = task.link(site, slot);
    if (gap.holds(link.port)) {
        return link;
    }
    const Span open = common(gap, bent_ports(slot));
    if (open.empty()) {
        return std::nullopt;
    }
    const double aside = std::min(tie_offset, open.extent() / 2);
    link.port = link.port < open.low ? open.low + aside : open.high - aside;
    return link;
}

} // namespace legible::label::boundary
