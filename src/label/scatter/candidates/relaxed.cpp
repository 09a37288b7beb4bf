#include "label/scatter/candidates/relaxed.hpp"

#include "label/scatter/candidates/beside.hpp"
#include "label/scatter/candidates/leaders.hpp"

#include <utility>

namespace legible::label::scatter {
namespace {

/// What a leader pays for each labelled marker that it passes over, which a reader could take for
/// its start. In a crowd of them no way out avoids all, so only the first few count.
constexpr float labelled_marker_cost = 10;
constexpr float most_markers_charged = 4;
/// What a leader pays for heading straight into the cloud from its edge, rather than out.
constexpr float inward_cost = 60;
/// What a label pays each time that the number of dots under it doubles.
constexpr float doubling_cost = 16;
/// Covering labels have room wherever they go, so they make do with one in this many rays.
constexpr std::size_t covering_stride = 4;
/// Covering more dots than this many doublings, some 16,000, costs no more.
constexpr int most_doublings = 16;

/// 0 for less than half a dot, and one more for each doubling from there.
std::size_t doublings_of(double dots) {
    return static_cast<std::size_t>(dots < 0.5 ? 0
                                               : std::min(std::ilogb(dots) + 2, most_doublings));
}

/// Calls `visit(sample, box)` for each sample that is open at the start, given as a single bit.
void for_each_box(const Lane& lane, const PacketShape& shape, Point site, const auto& visit) {
    const Sampling sampling{lane.start, shape.step};
    for (SampleMask left = lane.open; left != 0; left &= left - 1) {
        const float distance =
            sampling.distance(static_cast<std::uint32_t>(std::countr_zero(left)));
        const Vec corner = lane.origin + lane.direction * distance + lane.corner;
        visit(first_of(left), to_box({corner, corner + shape.size}, site));
    }
}

/// For each lane, how many markers its shortest open leader passes over.
class CrossingCount {
public:
    explicit CrossingCount(RayPacket& packet) : packet_(&packet) {
        for_lanes([&](std::size_t i) {
            lengths_[i] = packet.sampling(i).distance(number_of_last(first_of(packet.open[i])));
        });
    }

    void operator()(const Marker& marker) {
        if (marker.relation != Marker::Relation::separate) {
            return;
        }
        for_lanes([&](std::size_t i) {
            const Ray ray = packet_->sliding_label(i).ray;
            counts_[i] += leader_limit(tip_in(ray, marker.disc)) < lengths_[i] ? 1.0F : 0.0F;
        });
    }

    void operator()(const BoxObstacle& /*box*/) const {}
    void operator()(const LineObstacle& /*line*/) const {}

    /// Whether a marker in the rectangle could add to a count that still matters.
    bool can_rise_in(const Rect& rect) const {
        int found = 0;
        for_lanes([&](std::size_t i) {
            const float limit = leader_limit(tip_in(packet_->sliding_label(i).ray, rect));
            found += limit < lengths_[i] && counts_[i] < most_markers_charged ? 1 : 0;
        });
        return found != 0;
    }

    void charge() {
        for_lanes([&](std::size_t i) {
            packet_->cost[i] += labelled_marker_cost * lesser(counts_[i], most_markers_charged);
        });
    }

private:
    RayPacket* packet_;
    Lanes<float> lengths_{};
    Lanes<float> counts_{};
};

} // namespace

RelaxedTiers::RelaxedTiers(const ObstacleIndex& all, RelaxedObstacles& parts, SiteId id,
                           LongRays long_rays, std::size_t& work)
    : all_(&all), parts_(&parts), site_(&all.site(id)), id_(id), long_rays_(long_rays),
      work_(&work), outwards_(all.outwards(id)) {}

Tier RelaxedTiers::crossing() const {
    Tier tier;
    const auto add = [&](RaySet rays) {
        rays = all_->has_coverable()
                   ? off_all_cover(past_solid(off_dense_cover(std::move(rays)), crossing_cost))
                   : past_solid(std::move(rays), crossing_cost);
        tier.add(priced_by_crossings(rays));
    };
    if (site_->pin) {
        add(pinned_away_rays(*site_));
    } else {
        add(near_rays(*site_));
        add(far_rays(*site_, all_->room_for(id_), long_rays_));
    }
    return tier;
}

Tier RelaxedTiers::covering() const {
    Tier tier = tier_of(priced_by_cover(covering_beside()));
    RaySet rays = site_->pin ? pinned_away_rays(*site_)
                             : plain_leader_rays(*site_, all_->room_for(id_),
                                                 {covering_stride, long_rays_.farthest});
    tier.add(priced_by_crossings(priced_by_cover(past_solid(std::move(rays), covering_cost))));
    return tier;
}

// The map rules out nearly all of a cloud, so that only the dots at its edge are tested one by one.
RaySet RelaxedTiers::off_dense_cover(RaySet rays) const {
    const CoverMap& map = parts_->coverable();
    for (Lane& lane : rays.lanes) {
        for_each_box(lane, rays.shape, center_of(*site_), [&](SampleMask sample, const Box& box) {
            lane.open &= map.surely_covers(box) ? ~sample : ~0U;
        });
    }
    *work_ += rays.lanes.size();
    std::erase_if(rays.lanes, [](const Lane& lane) { return lane.open == 0; });
    return rays;
}

// Tests the labels without their leaders, so that the dots under those are never looked at.
RaySet RelaxedTiers::off_all_cover(RaySet rays) const {
    const Attachment attachment = std::exchange(rays.shape.attachment, {});
    rays = pruned(rays, *all_, id_, *work_);
    rays.shape.attachment = attachment;
    return rays;
}

RaySet RelaxedTiers::past_solid(RaySet rays, float surcharge) const {
    const float slope = std::sqrt(along(outwards_, outwards_));
    for (Lane& lane : rays.lanes) {
        const float inwardness = greater(0, slope - along(outwards_, lane.direction)) / 2;
        lane.cost += surcharge + inward_cost * inwardness;
    }
    rays.shape.attachment.relaxed = true;
    return pruned(rays, parts_->solid(), id_, *work_);
}

// With no leader, a label among dots could be any one's. So it covers only lines, unless it may
// have no leader; then it touches its marker, and no dot that it leaves uncovered is nearer.
RaySet RelaxedTiers::covering_beside() const {
    const bool must_touch = !can_have_leader(*site_) && !site_->pin;
    ScatterSite site = *site_;
    if (must_touch) {
        site.max_leader = 0;
    }
    RaySet rays = site.pin ? pinned_beside_rays(site) : beside_rays(site);
    for (Lane& lane : rays.lanes) {
        lane.cost += covering_cost;
    }
    rays.shape.attachment.relaxed = true;
    return pruned(rays, must_touch ? parts_->solid() : *all_, id_, *work_);
}

// A lane has one cost, so each is split into lanes whose samples cover about as much.
RaySet RelaxedTiers::priced_by_cover(const RaySet& rays) const {
    const CoverMap& map = parts_->coverable();
    RaySet priced{rays.shape, {}};
    for (const Lane& lane : rays.lanes) {
        std::array<SampleMask, most_doublings + 1> by_doublings{};
        for_each_box(lane, rays.shape, center_of(*site_), [&](SampleMask sample, const Box& box) {
            by_doublings[doublings_of(map.covered_by(box))] |= sample;
        });
        for (std::size_t doublings = 0; doublings < by_doublings.size(); ++doublings) {
            if (by_doublings[doublings] != 0) {
                Lane& part = priced.lanes.emplace_back(lane);
                part.open = by_doublings[doublings];
                part.cost += doubling_cost * static_cast<float>(doublings);
            }
        }
    }
    *work_ += rays.lanes.size();
    return priced;
}

RaySet RelaxedTiers::priced_by_crossings(const RaySet& rays) const {
    const ObstacleIndex& solid = parts_->solid();
    return edited(rays, [&](RayPacket& packet) {
        CrossingCount count(packet);
        const auto matters = [&](const Rect& bounds, std::uint32_t /*count*/) {
            ++*work_;
            return count.can_rise_in(bounds);
        };
        solid.for_each_near(id_, matters, [&](const auto& shape) { count(shape); });
        count.charge();
    });
}

bool is_clean(const Candidate& candidate, const ObstacleIndex& obstacles, SiteId site) {
    if (!candidate.packet->shape.attachment.relaxed) {
        return true;
    }
    RayPacket alone = *candidate.packet;
    alone.shape.attachment.relaxed = false;
    alone.open = {};
    alone.open[candidate.lane] = 1U << candidate.sample;
    prune(alone, obstacles, site);
    return alone.open[candidate.lane] != 0;
}

} // namespace legible::label::scatter
