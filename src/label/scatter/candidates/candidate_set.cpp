#include "label/scatter/candidates/candidate_set.hpp"

#include "label/scatter/model/directions.hpp"

namespace legible::label::scatter {
namespace {

/// Arms are horizontal or vertical. Such a leader slips between rows of labels, which is what most
/// bends are needed for, and it looks deliberate. Stems take one in this many of the long rays.
constexpr std::size_t tidy_arm_stride = ray_count / 4;
constexpr std::size_t rays_per_stem = 8;
/// The stride of both for a site that markers enclose, which must take any way out.
constexpr std::size_t escape_stride = 4;
/// An escape tries many arms from each elbow, so it makes do with every fourth elbow.
constexpr SampleMask escape_samples = 0x44444444U;

/// Whether no more than half a packet of long leaders gets out.
bool is_enclosed(const Tier& far) {
    return far.packets.empty() || far.packets.front().open[lane_count / 2] == 0;
}

/// The tips of the stems, at those of the samples that are open.
std::vector<Vec> elbows_on(const Tier& stems, SampleMask samples) {
    std::vector<Vec> elbows;
    for (const RayPacket& packet : stems.packets) {
        for (std::size_t i = 0; i < lane_count; ++i) {
            const Lane lane = packet.lane(i);
            for (SampleMask left = lane.open & samples; left != 0; left &= left - 1) {
                const float stem = packet.sampling(i).distance(number_of_last(first_of(left)));
                elbows.push_back(lane.origin + lane.direction * stem);
            }
        }
    }
    return elbows;
}

} // namespace

CandidateSet::CandidateSet(const ObstacleIndex& obstacles, SiteId id, Rank rank, const Plan& plan,
                           RelaxedObstacles* relaxed)
    : obstacles_(&obstacles), relaxed_(relaxed), site_(&obstacles.site(id)), id_(id), rank_(rank),
      long_rays_(plan.long_rays) {
    if (!site_->pin) {
        least_costs_ = {0,
                        0,
                        least_near_cost(*site_),
                        least_far_cost(*site_),
                        least_bent_cost(*site_),
                        least_near_cost(*site_) + crossing_cost,
                        covering_cost};
    }
    give_up_beyond(site_->pin ? Level::near : plan.level);
    if (!relaxed_) {
        give_up_relaxing();
    } else if (!obstacles.has_coverable()) {
        give_up(Level::covering);
    }
}

void CandidateSet::give_up_beyond(Level last) {
    for (const Level level : levels) {
        if (level > last && !is_relaxed(level)) {
            give_up(level);
        }
    }
}

void CandidateSet::give_up_relaxing() {
    give_up(Level::crossing);
    give_up(Level::covering);
}

void CandidateSet::give_up(Level level) {
    if (!tiers_[static_cast<std::size_t>(level)]) {
        settle(level, {});
    }
}

const Tier& CandidateSet::tier(Level level, std::size_t& work) {
    const std::optional<Tier>& tier = tiers_[static_cast<std::size_t>(level)];
    if (!tier) {
        settle(level, work_out(level, work));
    }
    return *tier;
}

Rect CandidateSet::reach(float cost_limit) const {
    // No leader is longer than its cost, and no label without one is further than a pin may be.
    const float radius = rim_of(site()) + adjacent_gap + cost_limit;
    const Vec corner = to_vec({*site().w + radius, *site().h + radius});
    return overlap_of(reach_, padded({}, corner));
}

void CandidateSet::settle(Level level, Tier tier) {
    reach_ = hull(reach_, tier.reach);
    least_costs_[static_cast<std::size_t>(level)] = tier.least_cost;
    tiers_[static_cast<std::size_t>(level)] = std::move(tier);
}

Position CandidateSet::position(const Candidate& candidate) const {
    const RayPacket& packet = *candidate.packet;
    const Lane lane = packet.lane(candidate.lane);
    const Point center = center_of(site());
    const Point origin = center + to_point(lane.origin);
    const Point tip = origin + to_point(lane.direction) *
                                   packet.sampling(candidate.lane).distance(candidate.sample);
    Position position{
        box_at(site().pin.value_or(tip + to_point(lane.corner)), {*site().w, *site().h}),
        packet.shape.attachment.leader,
        {origin, tip, tip}};
    if (position.leader == Leader::bent) {
        const Point stem = to_point(lane.origin);
        position.path = {center + stem * (packet.shape.rim / length(stem)), origin, tip};
    }
    return position;
}

Tier CandidateSet::work_out(Level level, std::size_t& work) {
    switch (level) {
    case Level::inside:
        return site().pin ? Tier{} : clean(inside_rays(site()), work);
    case Level::beside:
        return clean(site().pin ? pinned_beside_rays(site()) : beside_rays(site()), work);
    case Level::near:
        return clean(site().pin ? pinned_away_rays(site()) : near_rays(site()), work);
    case Level::far:
        return far_tier(work);
    case Level::bent:
        return bent_tier(work);
    case Level::crossing:
    case Level::covering:
        break;
    }
    const RelaxedTiers tiers(*obstacles_, *relaxed_, id_, long_rays_, work);
    return level == Level::crossing ? tiers.crossing() : tiers.covering();
}

Tier CandidateSet::clean(const RaySet& rays, std::size_t& work) const {
    return tier_of(pruned(rays, *obstacles_, id_, work));
}

Tier CandidateSet::far_tier(std::size_t& work) const {
    const Box room = obstacles_->room_for(id_);
    Tier tier = clean(far_rays(site(), room, long_rays_), work);
    if (long_rays_.stride > 1 && is_enclosed(tier)) {
        tier = clean(far_rays(site(), room, {1, long_rays_.farthest}), work);
    }
    return tier;
}

Tier CandidateSet::bent_tier(std::size_t& work) {
    // A straight leader over the markers reads better than one that weaves between them.
    const bool enclosed = relaxed_ == nullptr && is_enclosed(tier(Level::far, work));
    const Tier stems = clean(
        stem_rays(site(), enclosed ? escape_stride : rays_per_stem * long_rays_.stride), work);
    const std::vector<Vec> elbows = elbows_on(stems, enclosed ? escape_samples : Sampling::all);
    return clean(bent_rays(site(), elbows, enclosed ? escape_stride : tidy_arm_stride), work);
}

} // namespace legible::label::scatter
