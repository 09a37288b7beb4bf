#include "label/scatter/candidates/candidate_set.hpp"

#include "label/scatter/model/directions.hpp"

namespace legible::label::scatter {
namespace {

/// Pruning tests a shape for clearance as well as room, and has to find it first.
constexpr std::size_t work_per_pruning = 3;

/// Arms are horizontal or vertical. Such a leader slips between rows of labels, which is what most
/// bends are needed for, and it looks deliberate. Stems take one in this many of the long rays.
constexpr std::size_t tidy_arm_stride = ray_count / 4;
constexpr std::size_t rays_per_stem = 8;
/// The stride of both for a site that markers enclose, which must take any way out.
constexpr std::size_t escape_stride = 4;
/// An escape tries many arms from each elbow, so it makes do with every fourth elbow.
constexpr SampleMask escape_samples = 0x44444444U;

/// The first sixteen of the lanes.
RayPacket packet_of(std::span<const Lane> lanes, const PacketShape& shape) {
    const std::size_t count = std::min(lanes.size(), lane_count);
    RayPacket packet{.shape = shape, .reach = {}};
    for (std::size_t i = 0; i < count; ++i) {
        packet.set_lane(i, lanes[i]);
    }
    packet.reach.axis = lanes[count / 2].direction;
    return packet;
}

float least_cost_in(const RayPacket& packet) {
    float least = infinity;
    for (std::size_t i = 0; i < lane_count; ++i) {
        least = lesser(least, packet.cost_at(i, first_of(packet.open[i])));
        least = lesser(least, packet.cost_at(i, first_of(packet.open[i] & packet.roomy[i])));
    }
    return least;
}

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

CandidateSet::CandidateSet(const ObstacleIndex& obstacles, SiteId id, Rank rank, const Plan& plan)
    : obstacles_(&obstacles), site_(&obstacles.site(id)), id_(id), rank_(rank),
      ray_stride_(plan.ray_stride) {
    if (!site_->pin) {
        least_costs_ = {0, 0, least_near_cost(*site_), least_far_cost(*site_),
                        least_bent_cost(*site_)};
    }
    give_up_beyond(site_->pin ? Level::near : plan.level);
}

void CandidateSet::give_up_beyond(Level last) {
    for (const Level level : levels) {
        if (level > last && !tiers_[static_cast<std::size_t>(level)]) {
            settle(level, {});
        }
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
        return site().pin ? Tier{} : pruned(inside_rays(site()), work);
    case Level::beside:
        return pruned(site().pin ? pinned_beside_rays(site()) : beside_rays(site()), work);
    case Level::near:
        return pruned(site().pin ? pinned_away_rays(site()) : near_rays(site()), work);
    case Level::far:
        return far_tier(work);
    case Level::bent:
        break;
    }
    return bent_tier(work);
}

// Prunes the ray set sixteen lanes at a time, and packs the lanes that survive.
Tier CandidateSet::pruned(const RaySet& rays, std::size_t& work) const {
    std::vector<Lane> kept;
    kept.reserve(rays.lanes.size());
    for (std::size_t first = 0; first < rays.lanes.size(); first += lane_count) {
        RayPacket packet = packet_of(std::span(rays.lanes).subspan(first), rays.shape);
        work += work_per_pruning * prune(packet, *obstacles_, id_);
        for (std::size_t i = 0; i < lane_count; ++i) {
            if (packet.open[i] != 0) {
                kept.push_back(packet.lane(i));
            }
        }
    }

    Tier tier;
    tier.packets.reserve((kept.size() + lane_count - 1) / lane_count);
    for (std::size_t first = 0; first < kept.size(); first += lane_count) {
        RayPacket& packet =
            tier.packets.emplace_back(packet_of(std::span(kept).subspan(first), rays.shape));
        packet.reach = reach_of(packet);
        packet.least_cost = least_cost_in(packet);
        tier.reach = hull(tier.reach, packet.reach.rect);
        tier.least_cost = lesser(tier.least_cost, packet.least_cost);
    }
    return tier;
}

Tier CandidateSet::far_tier(std::size_t& work) const {
    const Box room = obstacles_->room_for(id_);
    Tier tier = pruned(far_rays(site(), room, ray_stride_), work);
    if (ray_stride_ > 1 && is_enclosed(tier)) {
        tier = pruned(far_rays(site(), room, 1), work);
    }
    return tier;
}

Tier CandidateSet::bent_tier(std::size_t& work) {
    const bool enclosed = is_enclosed(tier(Level::far, work));
    const Tier stems =
        pruned(stem_rays(site(), enclosed ? escape_stride : rays_per_stem * ray_stride_), work);
    const std::vector<Vec> elbows = elbows_on(stems, enclosed ? escape_samples : Sampling::all);
    return pruned(bent_rays(site(), elbows, enclosed ? escape_stride : tidy_arm_stride), work);
}

} // namespace legible::label::scatter
