#pragma once

#include "label/scatter/candidates/ray_set.hpp"
#include "label/scatter/model/directions.hpp"
#include "label/scatter/plan.hpp"

// Places for a label at the end of a leader.

namespace legible::label::scatter {

/// On straight leaders of up to about three lines of text.
RaySet near_rays(const ScatterSite& site);

/// On longer straight leaders.
RaySet far_rays(const ScatterSite& site, const Box& room, LongRays extent, RayRange range = {});

/// On straight leaders of any length that plainly shows.
RaySet plain_leader_rays(const ScatterSite& site, const Box& room, LongRays extent);

/// Of no size, to find how far leaders get along every `stride`-th ray before they must bend.
RaySet stem_rays(const ScatterSite& site, std::size_t stride);

/// On leaders that leave the marker straight for an elbow, and go on along every `stride`-th ray.
RaySet bent_rays(const ScatterSite& site, std::span<const Vec> elbows, std::size_t stride);

/// At the pin, with a leader to one of several points on its edge.
RaySet pinned_away_rays(const ScatterSite& site);

/// Whether `max_leader` leaves room for a leader that shows.
bool can_have_leader(const ScatterSite& site);

/// The lengths that a straight leader may have.
Interval leader_lengths(const ScatterSite& site, const Box& room, float farthest = farthest_leader);

/// No lane of the ray set of the same name costs less.
float least_near_cost(const ScatterSite& site);
float least_far_cost(const ScatterSite& site);
float least_bent_cost(const ScatterSite& site);

} // namespace legible::label::scatter
