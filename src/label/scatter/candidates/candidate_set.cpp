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

/// A site is in a crowd if this many labelled ones lie within this distance across and down.
constexpr std::uint32_t crowd_size = 8;
constexpr float crowd_radius = 100;
/// There a long leader heads out of the crowd, within a right angle. It needs every ray of that
/// fan, to pass between others; more directions place no more labels, and no nearer.
constexpr std::size_t fan_rays = ray_count / 4;
/// Where `outwards` is shorter than this, as in the middle of a row, no one way leads out.
constexpr float plain_way_out = 0.15F;

/// With fewer long candidates than this, as in a small frame, a label needs all the others too.
constexpr std::size_t ample_candidates = 150;

/// Whether only a few long leaders get out.
bool is_enclosed(const Packets& far) {
    constexpr std::size_t few_rays = 4;
    return open_rays(far) <= few_rays;
}

/// The tips of the stems, at those of the samples that are open.
std::vector<Vec> elbows_on(const Packets& stems, SampleMask samples) {
    std::vector<Vec> elbows;
    for (const RayPacket& packet : stems) {
        const SampleLanes open = packet.open();
        for_lanes([&](std::size_t i) {
            for (SampleMask left = open[i] & samples; left != 0; left &= left - 1) {
                elbows.push_back(packet.tip(i, first_of(left)));
            }
        });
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
                        least_far_cost(*site_),
                        least_bent_cost(*site_),
                        covering_cost};
    }
    give_up_beyond(site_->pin ? Level::near : plan.level);
    if (!relaxed_ || !obstacles.has_coverable()) {
        give_up(Level::covering);
    }
}

void CandidateSet::give_up_beyond(Level last) {
    for (const Level level : levels) {
        if (level > last && level != Level::covering) {
            give_up(level);
        }
    }
}

void CandidateSet::give_up_relaxing() {
    relaxed_ = nullptr;
    give_up(Level::covering);
}

bool CandidateSet::is_seldom_needed(Level level) {
    const std::optional<Tier>& far = tiers_[static_cast<std::size_t>(Level::far)];
    const bool has_ample = !far || far->size >= ample_candidates;
    return has_ample && (level == Level::spare || (level == Level::bent && is_in_a_crowd()));
}

bool CandidateSet::is_in_a_crowd() {
    if (!is_in_a_crowd_) {
        is_in_a_crowd_ = may_relax() && relaxed_->solid().labelled_near(id_, crowd_radius,
                                                                        crowd_size) == crowd_size;
    }
    return *is_in_a_crowd_;
}

Vec CandidateSet::outwards() {
    if (!outwards_) {
        outwards_ = obstacles_->outwards(id_);
    }
    return *outwards_;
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
    ideal_cost_ = lesser(ideal_cost_, tier.least_cost);
    least_costs_[static_cast<std::size_t>(level)] = tier.least_cost;
    tiers_[static_cast<std::size_t>(level)] = std::move(tier);
}

Position CandidateSet::position(const Candidate& candidate) const {
    const RayPacket& packet = *candidate.packet;
    const Lane lane = lane_of(packet, packet.ports[candidate.port], candidate.lane);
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
        return site().pin ? Tier{} : tier_of(clean(inside_rays(site()), work));
    case Level::beside:
        return tier_of(clean(site().pin ? pinned_beside_rays(site()) : beside_rays(site()), work));
    case Level::near:
        return tier_of(straight(site().pin ? pinned_away_rays(site()) : near_rays(site()), work));
    case Level::far:
        return has_a_way_out() ? fan_tier(way_out(), work) : far_tier(work);
    case Level::spare:
        return spare_tier(work);
    case Level::bent:
        return bent_tier(work);
    case Level::covering:
        break;
    }
    return RelaxedTiers(*obstacles_, *relaxed_, id_, outwards(), work).covering(long_rays_);
}

Packets CandidateSet::clean(const RaySet& rays, std::size_t& work) const {
    Packets packets = packed(rays);
    for (RayPacket& packet : packets) {
        Pruner(*obstacles_, id_, work).prune(packet);
    }
    return compacted(std::move(packets));
}

Packets CandidateSet::straight(const RaySet& rays, std::size_t& work) {
    if (!relaxed_) {
        return clean(rays, work);
    }
    return compacted(RelaxedTiers(*obstacles_, *relaxed_, id_, outwards(), work).crossing(rays));
}

Tier CandidateSet::fan_tier(RayRange range, std::size_t& work) {
    const LongRays every_ray{1, long_rays_.farthest};
    return tier_of(straight(far_rays(site(), obstacles_->room_for(id_), every_ray, range), work));
}

bool CandidateSet::has_a_way_out() {
    return site().direction == Direction::any && is_in_a_crowd() &&
           along(outwards(), outwards()) >= plain_way_out * plain_way_out;
}

RayRange CandidateSet::way_out() {
    const auto agreement = [away = outwards()](Vec direction) { return along(away, direction); };
    const auto middle = static_cast<std::size_t>(
        std::ranges::max_element(ray_directions, {}, agreement) - ray_directions.begin());
    return {middle + ray_count - fan_rays / 2, fan_rays};
}

Tier CandidateSet::far_tier(std::size_t& work) {
    const Box room = obstacles_->room_for(id_);
    Packets packets = straight(far_rays(site(), room, long_rays_), work);
    if (long_rays_.stride > 1 && is_enclosed(packets)) {
        packets = straight(far_rays(site(), room, {1, long_rays_.farthest}), work);
    }
    return tier_of(std::move(packets));
}

Tier CandidateSet::spare_tier(std::size_t& work) {
    if (has_a_way_out()) {
        return fan_tier(way_out().rest(), work);
    }
    if (!relaxed_ || long_rays_.stride == 1) {
        return {};
    }
    const RayRange between{.first = long_rays_.stride / 2};
    return tier_of(
        straight(far_rays(site(), obstacles_->room_for(id_), long_rays_, between), work));
}

Tier CandidateSet::bent_tier(std::size_t& work) {
    // A straight leader over the markers reads better than one that weaves between them.
    const bool enclosed = relaxed_ == nullptr && is_enclosed(tier(Level::far, work).packets);
    const Packets stems = clean(
        stem_rays(site(), enclosed ? escape_stride : rays_per_stem * long_rays_.stride), work);
    const std::vector<Vec> elbows = elbows_on(stems, enclosed ? escape_samples : Sampling::all);
    return tier_of(
        clean(bent_rays(site(), elbows, enclosed ? escape_stride : tidy_arm_stride), work));
}

} // namespace legible::label::scatter
