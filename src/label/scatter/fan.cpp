#include "label/scatter/fan.hpp"

#include "label/scatter/compass.hpp"

namespace legible::label::scatter {
namespace {

/// Carving tests a shape for air as well as room, and has to find it first.
constexpr std::size_t work_per_carving = 3;

/// Arms are level or upright. Such a leader slips between rows of labels, which is what most
/// bends are needed for, and it looks deliberate. Stems take one in this many of the long rays.
constexpr std::size_t tidy_arm_stride = ray_count / 4;
constexpr std::size_t rays_per_stem = 8;
/// The stride of both for a site that markers wall in, which must take any way out.
constexpr std::size_t escape_stride = 4;
/// An escape tries many arms from each elbow, so it makes do with every fourth elbow.
constexpr Stops escape_stops = 0x44444444U;

/// The first sixteen of the lanes.
Bundle bundle_of(std::span<const Lane> lanes, const BundleShape& shape) {
    const std::size_t count = std::min(lanes.size(), lane_count);
    Bundle bundle{.shape = shape, .reach = {}};
    for (std::size_t i = 0; i < count; ++i) {
        bundle.set_lane(i, lanes[i]);
    }
    bundle.reach.axis = lanes[count / 2].direction;
    return bundle;
}

float least_cost_in(const Bundle& bundle) {
    float least = endless;
    for (std::size_t i = 0; i < lane_count; ++i) {
        least = lesser(least, bundle.cost_at(i, first_of(bundle.open[i])));
        least = lesser(least, bundle.cost_at(i, first_of(bundle.open[i] & bundle.airy[i])));
    }
    return least;
}

/// Whether no more than half a bundle of long leaders gets out.
bool is_walled_in(const Tier& far) {
    return far.bundles.empty() || far.bundles.front().open[lane_count / 2] == 0;
}

/// The tips of the stems, at those of the stops that are open.
std::vector<Vec> elbows_on(const Tier& stems, Stops stops) {
    std::vector<Vec> elbows;
    for (const Bundle& bundle : stems.bundles) {
        for (std::size_t i = 0; i < lane_count; ++i) {
            const Lane lane = bundle.lane(i);
            for (Stops left = lane.open & stops; left != 0; left &= left - 1) {
                const float stem = bundle.ruler(i).distance(number_of_last(first_of(left)));
                elbows.push_back(lane.origin + lane.direction * stem);
            }
        }
    }
    return elbows;
}

} // namespace

Fan::Fan(const Terrain& terrain, SiteId id, Rank rank, const Plan& plan)
    : terrain_(&terrain), site_(&terrain.site(id)), id_(id), rank_(rank),
      ray_stride_(plan.ray_stride) {
    if (!site_->pin) {
        least_costs_ = {0, 0, least_near_cost(*site_), least_far_cost(*site_),
                        least_bent_cost(*site_)};
    }
    give_up_beyond(site_->pin ? Level::near : plan.level);
}

void Fan::give_up_beyond(Level last) {
    for (const Level level : levels) {
        if (level > last && !tiers_[static_cast<std::size_t>(level)]) {
            settle(level, {});
        }
    }
}

const Tier& Fan::tier(Level level, std::size_t& work) {
    const std::optional<Tier>& tier = tiers_[static_cast<std::size_t>(level)];
    if (!tier) {
        settle(level, work_out(level, work));
    }
    return *tier;
}

Rect Fan::reach(float cost_limit) const {
    // No leader is longer than its cost, and no label without one is further than a pin may be.
    const float radius = rim_of(site()) + adjacent_gap + cost_limit;
    const Vec corner = to_vec({*site().w + radius, *site().h + radius});
    return overlap_of(reach_, padded({}, corner));
}

void Fan::settle(Level level, Tier tier) {
    reach_ = hull(reach_, tier.reach);
    least_costs_[static_cast<std::size_t>(level)] = tier.least_cost;
    tiers_[static_cast<std::size_t>(level)] = std::move(tier);
}

Position Fan::position(const Candidate& candidate) const {
    const Bundle& bundle = *candidate.bundle;
    const Lane lane = bundle.lane(candidate.lane);
    const Point center = center_of(site());
    const Point origin = center + to_point(lane.origin);
    const Point tip =
        origin + to_point(lane.direction) * bundle.ruler(candidate.lane).distance(candidate.stop);
    Position position{
        box_at(site().pin.value_or(tip + to_point(lane.corner)), {*site().w, *site().h}),
        bundle.shape.stance.leader,
        {origin, tip, tip}};
    if (position.leader == Leader::bent) {
        const Point stem = to_point(lane.origin);
        position.path = {center + stem * (bundle.shape.rim / length(stem)), origin, tip};
    }
    return position;
}

Tier Fan::work_out(Level level, std::size_t& work) {
    switch (level) {
    case Level::inside:
        return site().pin ? Tier{} : carved(offer_inside(site()), work);
    case Level::beside:
        return carved(site().pin ? offer_pinned_beside(site()) : offer_beside(site()), work);
    case Level::near:
        return carved(site().pin ? offer_pinned_away(site()) : offer_near(site()), work);
    case Level::far:
        return far_tier(work);
    case Level::bent:
        break;
    }
    return bent_tier(work);
}

// Carves the offer sixteen lanes at a time, and packs the lanes that survive.
Tier Fan::carved(const Offer& offer, std::size_t& work) const {
    std::vector<Lane> living;
    living.reserve(offer.lanes.size());
    for (std::size_t first = 0; first < offer.lanes.size(); first += lane_count) {
        Bundle bundle = bundle_of(std::span(offer.lanes).subspan(first), offer.shape);
        work += work_per_carving * carve(bundle, *terrain_, id_);
        for (std::size_t i = 0; i < lane_count; ++i) {
            if (bundle.open[i] != 0) {
                living.push_back(bundle.lane(i));
            }
        }
    }

    Tier tier;
    tier.bundles.reserve((living.size() + lane_count - 1) / lane_count);
    for (std::size_t first = 0; first < living.size(); first += lane_count) {
        Bundle& bundle =
            tier.bundles.emplace_back(bundle_of(std::span(living).subspan(first), offer.shape));
        bundle.reach = reach_of(bundle);
        bundle.least_cost = least_cost_in(bundle);
        tier.reach = hull(tier.reach, bundle.reach.rect);
        tier.least_cost = lesser(tier.least_cost, bundle.least_cost);
    }
    return tier;
}

Tier Fan::far_tier(std::size_t& work) const {
    const Box room = terrain_->room_for(id_);
    Tier tier = carved(offer_far(site(), room, ray_stride_), work);
    if (ray_stride_ > 1 && is_walled_in(tier)) {
        tier = carved(offer_far(site(), room, 1), work);
    }
    return tier;
}

Tier Fan::bent_tier(std::size_t& work) {
    const bool walled_in = is_walled_in(tier(Level::far, work));
    const Tier stems =
        carved(offer_stems(site(), walled_in ? escape_stride : rays_per_stem * ray_stride_), work);
    const std::vector<Vec> elbows = elbows_on(stems, walled_in ? escape_stops : Ruler::all);
    return carved(offer_bent(site(), elbows, walled_in ? escape_stride : tidy_arm_stride), work);
}

} // namespace legible::label::scatter
