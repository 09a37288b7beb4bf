#include "label/scatter/candidates/tier.hpp"

namespace legible::label::scatter {
namespace {

/// Sets the packet's least cost, and returns its reach.
LEGIBLE_VECTORISED Rect measure(RayPacket& packet) {
    Rect reach = packet.leader_reach(packet.open()).rect;
    packet.least_cost = infinity;
    for (const Port& port : packet.ports) {
        reach = hull(reach, packet.label_reach(port, port.open).rect);
        const Lanes<float> costs = each_lane([&](std::size_t i) {
            return lesser(packet.cost_at(port, i, first_of(port.open[i])),
                          packet.cost_at(port, i, first_of(port.open[i] & port.roomy[i])));
        });
        packet.least_cost = lesser(packet.least_cost, least_of(costs));
    }
    return reach;
}

} // namespace

void Tier::add(Packets more) {
    for (RayPacket& packet : more) {
        std::erase_if(packet.ports, [](const Port& port) { return !any(port.open); });
        for (const Port& port : packet.ports) {
            for_lanes([&](std::size_t i) {
                size += static_cast<std::size_t>(std::popcount(port.open[i]));
            });
        }
        reach = hull(reach, measure(packet));
        least_cost = lesser(least_cost, packet.least_cost);
    }
    std::erase_if(more, [](const RayPacket& packet) { return packet.ports.empty(); });
    if (packets.empty()) {
        packets = std::move(more);
    } else {
        std::ranges::move(more, std::back_inserter(packets));
    }
}

Tier tier_of(Packets packets) {
    Tier tier;
    tier.add(std::move(packets));
    return tier;
}

} // namespace legible::label::scatter
