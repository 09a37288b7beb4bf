#include "label/scatter/fan.hpp"

#include "label/scatter/compass.hpp"

namespace legible::label::scatter {
namespace {

/// Carves the offer sixteen lanes at a time, and packs the lanes that survive.
Tier carved(const Offer& offer, const Terrain& terrain, SiteId site, std::size_t& work) {
    std::vector<Lane> living;
    living.reserve(offer.lanes.size());
    const auto bundle_of = [&](std::span<const Lane> lanes) {
        Bundle bundle{.shape = offer.shape, .reach = {}, .least_cost = endless};
        for (std::size_t i = 0; i < std::min(lanes.size(), lane_count); ++i) {
            bundle.set_lane(i, lanes[i]);
            const float further =
                bundle.ruler(i).distance(number_of_last(first_of(lanes[i].open))) - lanes[i].start;
            bundle.least_cost = lesser(bundle.least_cost, lanes[i].cost + further);
        }
        return bundle;
    };
    for (std::size_t first = 0; first < offer.lanes.size(); first += lane_count) {
        Bundle bundle = bundle_of(std::span(offer.lanes).subspan(first));
        work += 3 * carve(bundle, terrain, site, offer.own_gap);
        for (std::size_t i = 0; i < lane_count; ++i) {
            if (bundle.open[i] != 0) {
                living.push_back(bundle.lane(i));
            }
        }
    }

    Tier tier;
    tier.bundles.reserve((living.size() + lane_count - 1) / lane_count);
    for (std::size_t first = 0; first < living.size(); first += lane_count) {
        Bundle& bundle = tier.bundles.emplace_back(bundle_of(std::span(living).subspan(first)));
        bundle.reach = reach_of(bundle, bundle.open);
        tier.reach = hull(tier.reach, bundle.reach);
        tier.least_cost = lesser(tier.least_cost, bundle.least_cost);
    }
    return tier;
}

} // namespace

float Fan::least_cost(Level level) const {
    if (const auto& tier = tiers_[static_cast<std::size_t>(level)]) {
        return tier->least_cost;
    }
    if (site().pin || level <= Level::beside) {
        return 0;
    }
    if (level == Level::near) {
        return least_near_cost(site());
    }
    return level == Level::far ? least_far_cost(site()) : least_bent_cost(site());
}

const Tier& Fan::tier(Level level, std::size_t& work) {
    std::optional<Tier>& tier = tiers_[static_cast<std::size_t>(level)];
    if (!tier) {
        tier = carved(offer(level, work), *terrain_, site_, work);
    }
    return *tier;
}

Position Fan::position(const Bundle& bundle, std::size_t lane, std::uint32_t stop) const {
    const Lane ray = bundle.lane(lane);
    const float t = bundle.ruler(lane).distance(stop);
    const Point center = center_of(site());
    const Point origin = center + to_point(ray.origin);
    const Point tip = origin + to_point(ray.direction) * t;
    const bool airy = (ray.airy >> stop & 1U) != 0;
    Position position{
        .box = box_at(site().pin.value_or(tip + to_point(ray.corner)), {*site().w, *site().h}),
        .leader = bundle.shape.leader,
        .path = {origin, tip, tip},
        .cost = ray.cost + (t - ray.start) + (airy ? 0 : brushing_cost)};
    if (position.leader == Leader::bent) {
        const Point stem = to_point(ray.origin);
        position.path = {center + stem * (bundle.shape.rim / length(stem)), origin, tip};
    }
    return position;
}

Offer Fan::offer(Level level, std::size_t& work) const {
    if (site().pin) {
        if (level == Level::beside) {
            return offer_pinned_beside(site());
        }
        return level == Level::near ? offer_pinned_away(site()) : Offer{};
    }
    switch (level) {
    case Level::inside:
        return offer_inside(site());
    case Level::beside:
        return offer_beside(site());
    case Level::near:
        return offer_near(site());
    case Level::far:
        return offer_far(site());
    case Level::bent:
        break;
    }
    return offer_bent(site(), elbows(work));
}

std::vector<Vec> Fan::elbows(std::size_t& work) const {
    work += terrain_ ? 0 : 1;
    return {};
}

} // namespace legible::label::scatter
