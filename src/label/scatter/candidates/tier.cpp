#include "label/scatter/candidates/tier.hpp"

namespace legible::label::scatter {
namespace {

/// Pruning tests a shape for clearance as well as room, and has to find it first.
constexpr std::size_t work_per_pruning = 3;

float least_cost_in(const RayPacket& packet) {
    float least = infinity;
    for (std::size_t i = 0; i < lane_count; ++i) {
        least = lesser(least, packet.cost_at(i, first_of(packet.open[i])));
        least = lesser(least, packet.cost_at(i, first_of(packet.open[i] & packet.roomy[i])));
    }
    return least;
}

} // namespace

void Tier::add(const RaySet& rays) {
    packets.reserve(packets.size() + (rays.lanes.size() + lane_count - 1) / lane_count);
    for (std::size_t first = 0; first < rays.lanes.size(); first += lane_count) {
        RayPacket& packet =
            packets.emplace_back(packet_of(std::span(rays.lanes).subspan(first), rays.shape));
        packet.reach = reach_of(packet);
        packet.least_cost = least_cost_in(packet);
        reach = hull(reach, packet.reach.rect);
        least_cost = lesser(least_cost, packet.least_cost);
    }
}

Tier tier_of(const RaySet& rays) {
    Tier tier;
    tier.add(rays);
    return tier;
}

RaySet pruned(const RaySet& rays, const ObstacleIndex& obstacles, SiteId site, std::size_t& work) {
    return edited(rays, [&](RayPacket& packet) {
        work += work_per_pruning * prune(packet, obstacles, site);
    });
}

} // namespace legible::label::scatter
