#pragma once

#include "label/scatter/bundle.hpp"

#include <vector>

// The candidates that a label is offered, and what each costs. All taste is here.

namespace legible::label::scatter {

/// Lanes of one shape, before anything is known of their surroundings.
struct Offer {
    BundleShape shape;
    std::vector<Lane> lanes;
};

/// Within the site's own bubble, from its middle outwards.
Offer offer_inside(const ScatterSite& site);

/// Beside the marker with no leader: the eight tidy anchors, and the steps between them.
Offer offer_beside(const ScatterSite& site);

/// On straight leaders of up to about three lines of text.
Offer offer_near(const ScatterSite& site);

/// On longer straight leaders, along every `stride`-th of the rays.
Offer offer_far(const ScatterSite& site, const Box& room, std::size_t stride);

/// Of no size, to find how far leaders get along every `stride`-th ray before they must bend.
Offer offer_stems(const ScatterSite& site, std::size_t stride);

/// On leaders that leave the marker straight for an elbow, and go on along every `stride`-th ray.
Offer offer_bent(const ScatterSite& site, std::span<const Vec> elbows, std::size_t stride);

/// At the pin, with no leader if the marker is near enough.
Offer offer_pinned_beside(const ScatterSite& site);

/// At the pin, with a leader to one of several points on its edge.
Offer offer_pinned_away(const ScatterSite& site);

/// What a label pays for lying in this direction from its marker.
float direction_cost(const ScatterSite& site, Vec direction);

/// The lengths that a straight leader may have.
Interval leader_lengths(const ScatterSite& site, const Box& room);

/// The gap between the marker and a label beside it, unless the label must have a leader.
std::optional<float> gap_beside(const ScatterSite& site);

/// No lane of the offer of the same name costs less.
float least_near_cost(const ScatterSite& site);
float least_far_cost(const ScatterSite& site);
float least_bent_cost(const ScatterSite& site);

} // namespace legible::label::scatter
