#pragma once

#include "label/scatter/candidates/tier.hpp"
#include "label/scatter/model/relaxed_obstacles.hpp"

// Places for a label that give up some of the rules of a clean one.

namespace legible::label::scatter {

/// What a leader pays for passing over markers: a clean place wins unless it is this much further.
constexpr float crossing_cost = 40;
/// What a label pays for covering anything, which is a last resort.
constexpr float covering_cost = 90;

/// Works out one site's relaxed tiers.
class RelaxedTiers {
public:
    /// Adds to `work` as it goes.
    RelaxedTiers(const ObstacleIndex& all, RelaxedObstacles& parts, SiteId id, LongRays long_rays,
                 std::size_t& work);

    /// The label covers nothing, but its leader may pass over markers.
    Tier crossing() const;

    /// The label may also cover plain markers and lines, and pays by how many.
    Tier covering() const;

private:
    RaySet off_dense_cover(RaySet rays) const;
    RaySet off_all_cover(RaySet rays) const;
    RaySet past_solid(RaySet rays, float surcharge) const;
    RaySet covering_beside() const;
    RaySet priced_by_cover(const RaySet& rays) const;
    RaySet priced_by_crossings(const RaySet& rays) const;

    const ObstacleIndex* all_;
    RelaxedObstacles* parts_;
    const ScatterSite* site_;
    SiteId id_;
    LongRays long_rays_;
    std::size_t* work_;
    Vec outwards_;
};

/// Whether a candidate keeps every rule of a clean label, whichever tier it is from.
bool is_clean(const Candidate& candidate, const ObstacleIndex& obstacles, SiteId site);

} // namespace legible::label::scatter
