#pragma once

#include "label/scatter/candidates/ray_packet.hpp"

#include <vector>

// Ray sets hold the candidates for a label, and what each costs, in pixels of leader.

namespace legible::label::scatter {

/// One ray of candidates for a label, at one port. The fields are those of RayPacket and Port.
struct Lane {
    Vec origin;
    Vec direction{1, 0};
    Vec corner;
    float start = 0;
    float cost = 0;
    SampleMask open = 0;
    SampleMask roomy = Sampling::all;
    SampleMask crossing = 0;
    float crossing_cost = 0;
};

/// Lanes of one shape. The ports of a ray are consecutive, and the rays go clockwise.
struct RaySet {
    PacketShape shape;
    std::vector<Lane> lanes;
};

using Packets = std::vector<RayPacket>;

Packets packed(const RaySet& rays);

Lane lane_of(const RayPacket& packet, const Port& port, std::size_t i);

/// How many rays have an open sample.
std::size_t open_rays(const Packets& packets);

/// The same candidates in fewer packets, if most rays are closed.
Packets compacted(Packets packets);

RaySet empty_rays(const ScatterSite& site, Attachment attachment, float step = 1);

/// Whether the label may lie within its own bubble, and is small enough to.
bool fits_inside(const ScatterSite& site);

/// What a label pays for lying anywhere but inside its bubble.
float base_cost(const ScatterSite& site);

/// What a label pays for lying in this direction from its marker.
float direction_cost(const ScatterSite& site, Vec direction);

/// The site must have a pin.
Box pinned_box(const ScatterSite& site);

} // namespace legible::label::scatter
