#include "label/scatter/candidates/ray_set.hpp"

namespace legible::label::scatter {
namespace {

bool share_a_leader(const Lane& a, const Lane& b) {
    return a.direction == b.direction && a.origin == b.origin && a.start == b.start;
}

/// How many of the lanes, from the first, are ports of one ray.
std::size_t ports_of_first(std::span<const Lane> lanes) {
    std::size_t count = 1;
    while (count < std::min(most_ports, lanes.size()) && share_a_leader(lanes[0], lanes[count])) {
        ++count;
    }
    return count;
}

void set_port(Port& port, std::size_t i, const Lane& lane) {
    port.corner.set(i, lane.corner);
    port.cost[i] = lane.cost;
    port.open[i] = lane.open;
    port.roomy[i] = lane.roomy;
}

void set_ray(RayPacket& packet, std::size_t i, std::span<const Lane> ports) {
    const Lane& first = ports.front();
    packet.origin.set(i, first.origin);
    packet.direction.set(i, first.direction);
    packet.inverse.set(i, ray_from(first.origin, first.direction).inverse);
    packet.start[i] = first.start;
    packet.crossing[i] = first.crossing;
    packet.crossing_cost[i] = first.crossing_cost;
    for (std::size_t n = 0; n < ports.size(); ++n) {
        set_port(packet.ports[n], i, ports[n]);
    }
}

/// Takes sixteen rays from the front of the lanes, or all that there are.
void fill(RayPacket& packet, std::span<const Lane>& lanes) {
    std::array<std::span<const Lane>, lane_count> rays;
    std::size_t count = 0;
    std::size_t ports = 0;
    for (; count < lane_count && !lanes.empty(); ++count) {
        rays[count] = lanes.first(ports_of_first(lanes));
        lanes = lanes.subspan(rays[count].size());
        ports = std::max(ports, rays[count].size());
    }
    packet.ports.resize(ports);
    for (std::size_t i = 0; i < count; ++i) {
        set_ray(packet, i, rays[i]);
    }
    const Vec first = packet.direction[0];
    const Vec last = packet.direction[count - 1];
    packet.normals = {Vec{first.y, -first.x}, Vec{-last.y, last.x}};
}

/// Places without a leader all lie at the start of one ray, so one packet holds them.
Packets packed_without_leaders(const RaySet& rays) {
    Packets packets(1);
    RayPacket& packet = packets.front();
    packet.shape = rays.shape;
    packet.direction.x.fill(1);
    packet.inverse.x.fill(1);
    packet.inverse.y.fill(reciprocal(0));
    packet.ports.resize((rays.lanes.size() + lane_count - 1) / lane_count);
    for (std::size_t n = 0; n < rays.lanes.size(); ++n) {
        set_port(packet.ports[n / lane_count], n % lane_count, rays.lanes[n]);
    }
    return packets;
}

} // namespace

Packets packed(const RaySet& rays) {
    if (!rays.lanes.empty() && !rays.shape.attachment.has_leader()) {
        return packed_without_leaders(rays);
    }
    std::size_t ray_total = 0;
    for (std::span<const Lane> left = rays.lanes; !left.empty(); ++ray_total) {
        left = left.subspan(ports_of_first(left));
    }
    Packets packets((ray_total + lane_count - 1) / lane_count);
    std::span<const Lane> left = rays.lanes;
    for (RayPacket& packet : packets) {
        packet.shape = rays.shape;
        fill(packet, left);
    }
    return packets;
}

Lane lane_of(const RayPacket& packet, const Port& port, std::size_t i) {
    return {packet.origin[i], packet.direction[i], port.corner[i],
            packet.start[i],  port.cost[i],        port.open[i],
            port.roomy[i],    packet.crossing[i],  packet.crossing_cost[i]};
}

std::size_t open_rays(const Packets& packets) {
    std::size_t count = 0;
    for (const RayPacket& packet : packets) {
        count += lane_count - static_cast<std::size_t>(std::ranges::count(packet.open(), 0U));
    }
    return count;
}

Packets compacted(Packets packets) {
    // Packing again takes about as long as one move, and makes each packet's reach wider.
    constexpr std::size_t fullest = 3 * lane_count / 4;
    if (packets.size() < 2 || open_rays(packets) > fullest * packets.size()) {
        return packets;
    }
    RaySet rays{packets.front().shape, {}};
    for (const RayPacket& packet : packets) {
        for_lanes([&](std::size_t i) {
            for (const Port& port : packet.ports) {
                if (port.open[i] != 0) {
                    rays.lanes.push_back(lane_of(packet, port, i));
                }
            }
        });
    }
    return packed(rays);
}

} // namespace legible::label::scatter
