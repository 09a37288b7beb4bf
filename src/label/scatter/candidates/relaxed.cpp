#include "label/scatter/candidates/relaxed.hpp"

#include "label/scatter/candidates/beside.hpp"
#include "label/scatter/candidates/leaders.hpp"

namespace legible::label::scatter {
namespace {

/// What a leader pays for passing over markers: a clean place wins unless it is this much further.
constexpr float least_crossing_cost = 40;
/// What it pays for each labelled one, which a reader could take for its start.
constexpr float labelled_marker_cost = 10;
/// What it pays for heading straight into the cloud from its edge, rather than out.
constexpr float full_inward_cost = 60;
/// What a label pays each time that the number of dots under it doubles.
constexpr float doubling_cost = 16;
/// Covering labels have room wherever they go, so they make do with one in this many rays.
constexpr std::size_t covering_stride = 4;
/// Covering more dots than this many doublings, some 16,000, costs no more.
constexpr std::uint32_t most_doublings = 16;
/// Fewer dots and pieces of line than this are sooner tested one by one than mapped.
constexpr std::size_t fewest_to_map = 500;

/// 0 for less than half a dot, and one more for each doubling from there.
std::uint32_t doublings_of(float dots) {
    const auto exponent = [](float x) { return std::bit_cast<std::uint32_t>(x) >> 23U; };
    return std::min(exponent(greater(dots, 0.25F)) - exponent(0.25F), most_doublings);
}

/// Calls `visit(sample, boxes)` for each sample that is open on any ray, given as a single bit.
void for_each_sample(const RayPacket& packet, const Port& port, const auto& visit) {
    for (SampleMask left = union_of(port.open); left != 0; left &= left - 1) {
        RectLanes boxes;
        for_lanes([&](std::size_t i) {
            const Vec corner = packet.tip(i, first_of(left)) + port.corner[i];
            boxes.set(i, {corner, corner + packet.shape.size});
        });
        visit(first_of(left), boxes);
    }
}

// The map rules out nearly all of a cloud, so that only the dots at its edge are tested one by one.
LEGIBLE_VECTORISED void keep_off_dense_cover(RayPacket& packet, const CoverMap& map, Point site) {
    for (Port& port : packet.ports) {
        for_each_sample(packet, port, [&](SampleMask sample, const RectLanes& boxes) {
            const Lanes<std::uint32_t> covers = map.surely_covers(site, boxes);
            port.open =
                each_lane([&](std::size_t i) { return port.open[i] & ~(sample & covers[i]); });
        });
    }
}

/// For each ray, its open samples by how many doublings of dots the label covers there.
using ByDoublings = std::array<std::array<SampleMask, most_doublings + 1>, lane_count>;

LEGIBLE_VECTORISED ByDoublings by_doublings(const RayPacket& packet, const Port& port,
                                            const CoverMap& map, Point site) {
    ByDoublings samples{};
    for_each_sample(packet, port, [&](SampleMask sample, const RectLanes& boxes) {
        const Lanes<float> dots = map.covered_by(site, boxes);
        const auto doublings = each_lane([&](std::size_t i) { return doublings_of(dots[i]); });
        for_lanes([&](std::size_t i) { samples[i][doublings[i]] |= sample & port.open[i]; });
    });
    return samples;
}

/// What the first of the ray's open samples that cross anything pays for labelled markers.
float labelled_markers_cost(const Passage& passage, std::size_t i, SampleMask crossing) {
    float cost = 0;
    for (const SampleLanes& behind : passage.crossing) {
        cost += (behind[i] & first_of(crossing)) != 0 ? labelled_marker_cost : 0;
    }
    return cost;
}

} // namespace

RelaxedTiers::RelaxedTiers(const ObstacleIndex& all, RelaxedObstacles& parts, SiteId id,
                           Vec outwards, std::size_t& work)
    : all_(&all), parts_(&parts), site_(&all.site(id)), id_(id), outwards_(outwards), work_(&work) {
}

Packets RelaxedTiers::crossing(const RaySet& rays) const {
    Packets packets = packed(rays);
    const Pruner all = pruner(*all_);
    const Pruner solid = pruner(parts_->solid());
    for (RayPacket& packet : packets) {
        all.keep_within(packet);
        if (all_->coverable_count() >= fewest_to_map) {
            keep_off_dense_cover(packet, parts_->coverable(), center_of(*site_));
            *work_ += lane_count * packet.ports.size();
        }
        all.prune_labels(packet);
        Passage passage = solid.passage(packet, true);
        packet.crossing = passage.crossing[0];
        if (all_->has_coverable()) {
            const Passage clean = all.passage(packet, false);
            packet.crossing = ~clean.open;
            passage.roomy = passage.roomy & clean.roomy;
        }
        keep_to(passage, packet);
        packet.crossing_cost = each_lane([&](std::size_t i) {
            return least_crossing_cost + inward_cost(packet.direction[i]) +
                   labelled_markers_cost(passage, i, packet.crossing[i] & passage.open[i]);
        });
    }
    return packets;
}

Tier RelaxedTiers::covering(LongRays long_rays) const {
    Tier tier = tier_of(priced_by_cover(covering_beside()));
    tier.add(priced_by_cover(covering_away(long_rays)));
    return tier;
}

float RelaxedTiers::inward_cost(Vec direction) const {
    const float slope = std::sqrt(along(outwards_, outwards_));
    return full_inward_cost * greater(0, slope - along(outwards_, direction)) / 2;
}

// With no leader, a label among dots could be any one's. So it covers only lines, unless it may
// have no leader; then it touches its marker, and no dot that it leaves uncovered is nearer.
Packets RelaxedTiers::covering_beside() const {
    const bool must_touch = !can_have_leader(*site_) && !site_->pin;
    ScatterSite site = *site_;
    if (must_touch) {
        site.max_leader = 0;
    }
    RaySet rays = site.pin ? pinned_beside_rays(site) : beside_rays(site);
    rays.shape.attachment.relaxed = true;
    Packets packets = packed(rays);
    for (RayPacket& packet : packets) {
        pruner(must_touch ? parts_->solid() : *all_).prune(packet);
    }
    return packets;
}

Packets RelaxedTiers::covering_away(LongRays long_rays) const {
    RaySet rays = site_->pin ? pinned_away_rays(*site_)
                             : plain_leader_rays(*site_, all_->room_for(id_),
                                                 {covering_stride, long_rays.farthest});
    rays.shape.attachment.relaxed = true;
    for (Lane& lane : rays.lanes) {
        lane.cost += inward_cost(lane.direction);
    }
    Packets packets = packed(rays);
    const Pruner solid = pruner(parts_->solid());
    for (RayPacket& packet : packets) {
        solid.keep_within(packet);
        solid.prune_labels(packet);
        const Passage passage = solid.passage(packet, true);
        keep_to(passage, packet);
        packet.crossing = passage.crossing[0];
        packet.crossing_cost = each_lane([&](std::size_t i) {
            return labelled_markers_cost(passage, i, packet.crossing[i] & passage.open[i]);
        });
    }
    return packets;
}

// A port has one cost, so each is split into lanes whose samples cover about as much.
Packets RelaxedTiers::priced_by_cover(const Packets& packets) const {
    RaySet priced;
    for (const RayPacket& packet : packets) {
        priced.shape = packet.shape;
        std::array<ByDoublings, most_ports> samples;
        for (std::size_t n = 0; n < packet.ports.size(); ++n) {
            samples[n] =
                by_doublings(packet, packet.ports[n], parts_->coverable(), center_of(*site_));
        }
        for_lanes([&](std::size_t i) {
            for (std::uint32_t doublings = 0; doublings <= most_doublings; ++doublings) {
                for (std::size_t n = 0; n < packet.ports.size(); ++n) {
                    if (samples[n][i][doublings] != 0) {
                        Lane& part = priced.lanes.emplace_back(lane_of(packet, packet.ports[n], i));
                        part.open = samples[n][i][doublings];
                        part.cost += covering_cost + doubling_cost * static_cast<float>(doublings);
                    }
                }
            }
        });
        *work_ += 2 * lane_count * packet.ports.size();
    }
    return packed(priced);
}

bool is_clean(const Candidate& candidate, const ObstacleIndex& obstacles, SiteId site) {
    const RayPacket& packet = *candidate.packet;
    if (!packet.shape.attachment.relaxed) {
        return !candidate.is_among(packet.crossing);
    }
    RaySet alone{packet.shape, {lane_of(packet, packet.ports[candidate.port], candidate.lane)}};
    alone.shape.attachment.relaxed = false;
    alone.lanes.front().open = 1U << candidate.sample;
    Packets packets = packed(alone);
    std::size_t work = 0;
    Pruner(obstacles, site, work).prune(packets.front());
    return any(packets.front().open());
}

} // namespace legible::label::scatter
