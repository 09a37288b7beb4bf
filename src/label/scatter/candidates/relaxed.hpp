#pragma once

#include "label/scatter/candidates/prune.hpp"
#include "label/scatter/candidates/tier.hpp"
#include "label/scatter/model/relaxed_obstacles.hpp"
#include "label/scatter/plan.hpp"

// Places for a label that give up some of the rules of a clean one.

namespace legible::label::scatter {

/// What a label pays for covering anything, which is a last resort.
constexpr float covering_cost = 90;

/// Works out one site's candidates where labels may be relaxed.
class RelaxedTiers {
public:
    /// Adds to `work` as it goes. `outwards` is the index's, for the site.
    RelaxedTiers(const ObstacleIndex& all, RelaxedObstacles& parts, SiteId id, Vec outwards,
                 std::size_t& work);

    /// The label covers nothing, but its leader may pass over markers, at a price.
    Packets crossing(const RaySet& rays) const;

    /// The label may also cover plain markers and lines, and pays by how many.
    Tier covering(LongRays long_rays) const;

private:
    Pruner pruner(const ObstacleIndex& obstacles) const { return {obstacles, id_, *work_}; }
    float inward_cost(Vec direction) const;
    Packets covering_beside() const;
    Packets covering_away(LongRays long_rays) const;
    Packets priced_by_cover(const Packets& packets) const;

    const ObstacleIndex* all_;
    RelaxedObstacles* parts_;
    const ScatterSite* site_;
    SiteId id_;
    Vec outwards_;
    std::size_t* work_;
};

/// Whether a candidate keeps every rule of a clean label, whichever tier it is from.
bool is_clean(const Candidate& candidate, const ObstacleIndex& obstacles, SiteId site);

} // namespace legible::label::scatter
