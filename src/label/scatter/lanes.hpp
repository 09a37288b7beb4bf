#pragma once

#include "label/scatter/bundle.hpp"

#include <vector>

// The candidates that a label is offered, and what each costs. All taste is here.

namespace legible::label::scatter {

/// Lanes of one shape, before anything is known of their surroundings.
struct Offer {
    BundleShape shape;
    std::vector<Lane> lanes;
    /// The least gap to the site's own marker if there is a leader, or else the greatest.
    float own_gap = 0;
};

/// Within the site's own bubble, from its middle outwards.
Offer offer_inside(const ScatterSite& site);

/// Beside the marker with no leader: the eight tidy anchors, and the steps between them.
Offer offer_beside(const ScatterSite& site);

/// On straight leaders of up to about three lines of text.
Offer offer_near(const ScatterSite& site);

/// On longer straight leaders.
Offer offer_far(const ScatterSite& site);

/// On leaders that leave the marker straight for one of the elbows, and turn there.
Offer offer_bent(const ScatterSite& site, std::span<const Vec> elbows);

/// At the pin, with no leader if the marker is near enough.
Offer offer_pinned_beside(const ScatterSite& site);

/// At the pin, with a leader to one of several points on its edge.
Offer offer_pinned_away(const ScatterSite& site);

/// No lane of the offer of the same name costs less.
float least_near_cost(const ScatterSite& site);
float least_far_cost(const ScatterSite& site);
float least_bent_cost(const ScatterSite& site);

} // namespace legible::label::scatter
