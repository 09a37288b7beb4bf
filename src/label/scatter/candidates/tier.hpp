#pragma once

#include "label/scatter/candidates/ray_set.hpp"

namespace legible::label::scatter {

/// Candidates of one kind, packed for testing against other labels.
struct Tier {
    std::vector<RayPacket> packets;
    /// Holds the reach of each packet.
    Rect reach{{infinity, infinity}, {-infinity, -infinity}};
    float least_cost = infinity;

    void add(const RaySet& rays);
};

Tier tier_of(const RaySet& rays);

/// Shows `edit` the lanes sixteen at a time, as a RayPacket, and returns those that stay open.
RaySet edited(const RaySet& rays, const auto& edit) {
    RaySet kept{rays.shape, {}};
    kept.lanes.reserve(rays.lanes.size());
    for (std::size_t first = 0; first < rays.lanes.size(); first += lane_count) {
        RayPacket packet = packet_of(std::span(rays.lanes).subspan(first), rays.shape);
        edit(packet);
        for (std::size_t i = 0; i < lane_count; ++i) {
            if (packet.open[i] != 0) {
                kept.lanes.push_back(packet.lane(i));
            }
        }
    }
    return kept;
}

/// The rays without the samples that the obstacles rule out. Adds to `work`.
RaySet pruned(const RaySet& rays, const ObstacleIndex& obstacles, SiteId site, std::size_t& work);

} // namespace legible::label::scatter
