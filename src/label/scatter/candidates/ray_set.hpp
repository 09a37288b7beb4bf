#pragma once

#include "label/scatter/candidates/ray_packet.hpp"

#include <vector>

// Ray sets hold the candidates for a label, and what each costs, in pixels of leader.

namespace legible::label::scatter {

/// Lanes of one shape, before anything is known of their surroundings.
struct RaySet {
    PacketShape shape;
    std::vector<Lane> lanes;
};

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
