#pragma once

#include "label/scatter/candidates/ray_set.hpp"

// Places for a label that need no leader.

namespace legible::label::scatter {

/// Within the site's own bubble, from its middle outwards.
RaySet inside_rays(const ScatterSite& site);

/// Beside the marker with no leader: the eight tidy anchors, and the steps between them.
RaySet beside_rays(const ScatterSite& site);

/// At the pin, with no leader if the marker is near enough.
RaySet pinned_beside_rays(const ScatterSite& site);

/// The gap between the marker and a label beside it, unless the label must have a leader.
std::optional<float> gap_beside(const ScatterSite& site);

} // namespace legible::label::scatter
