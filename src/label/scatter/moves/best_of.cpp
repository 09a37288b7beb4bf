#include "label/scatter/moves/best_of.hpp"

namespace legible::label::scatter {
namespace {

/// Rays with their divisions done once, rather than for every neighbour.
struct RayLanes {
    Lanes<float> origin_x;
    Lanes<float> origin_y;
    Lanes<float> direction_x;
    Lanes<float> direction_y;
    Lanes<float> inverse_x;
    Lanes<float> inverse_y;

    Ray operator[](std::size_t i) const {
        return {{origin_x[i], origin_y[i]},
                {direction_x[i], direction_y[i]},
                {inverse_x[i], inverse_y[i]}};
    }

    void set(std::size_t i, const Ray& ray) {
        origin_x[i] = ray.origin.x;
        origin_y[i] = ray.origin.y;
        direction_x[i] = ray.direction.x;
        direction_y[i] = ray.direction.y;
        inverse_x[i] = ray.inverse.x;
        inverse_y[i] = ray.inverse.y;
    }
};

/// A packet, readied for testing against many neighbours.
class PacketTester {
public:
    explicit PacketTester(const RayPacket& packet) : packet_(&packet) {
        for_lanes([&](std::size_t i) { rays_.set(i, packet.sliding_label(i).ray); });
        if (is_bent()) {
            for_lanes([&](std::size_t i) {
                const Vec elbow = rays_[i].origin;
                const float radius = std::sqrt(along(elbow, elbow));
                const Vec direction = elbow * reciprocal(radius);
                stems_.set(i, ray_from(direction * packet.shape.rim, direction));
                stem_lengths_[i] = radius - packet.shape.rim;
            });
        }
    }

    const Lanes<SampleMask>& blocked_by(const Neighbour& neighbour, Vec clearance) {
        blocked_ = {};
        forbid(neighbour, packet_->shape.attachment, clearance, *this);
        return blocked_;
    }

    void label(const auto& rule) {
        for_lanes([&](std::size_t i) {
            const Vec corner{packet_->corner_x[i], packet_->corner_y[i]};
            const SlidingLabel sliding_label{rays_[i], {corner, corner + packet_->shape.size}};
            blocked_[i] |= packet_->sampling(i).within(rule(sliding_label));
        });
    }

    void tip(const auto& rule) { label(rule); }

    void leader(const auto& rule) {
        for_lanes([&](std::size_t i) { blocked_[i] |= packet_->sampling(i).from(rule(rays_[i])); });
        if (is_bent()) {
            for_lanes([&](std::size_t i) {
                blocked_[i] |= rule(stems_[i]) < stem_lengths_[i] ? ~0U : 0U;
            });
        }
    }

private:
    bool is_bent() const { return packet_->shape.attachment.leader == Leader::bent; }

    const RayPacket* packet_;
    RayLanes rays_;
    RayLanes stems_;
    Lanes<float> stem_lengths_;
    Lanes<SampleMask> blocked_;
};

bool any_common(const Lanes<SampleMask>& a, const Lanes<SampleMask>& b) {
    SampleMask any = 0;
    for_lanes([&](std::size_t i) { any |= a[i] & b[i]; });
    return any != 0;
}

/// Element n holds the samples that at most n neighbours block, each counted by its weight.
using Tally = std::array<Lanes<SampleMask>, most_evictions + 1>;

/// For each lane, what is left of the limits after its first sample's cost and surcharge.
Lanes<float> allowances_of(const RayPacket& packet, const Terms& terms) {
    Lanes<float> surcharges{};
    if (terms.surcharges && packet.shape.attachment.has_leader()) {
        for_lanes([&](std::size_t i) {
            surcharges[i] =
                terms.surcharges->for_leader({packet.direction_x[i], packet.direction_y[i]});
        });
    }
    Lanes<float> allowances;
    for_lanes([&](std::size_t i) {
        const float limit = lesser(terms.cost_limit, terms.score_limit - surcharges[i]);
        allowances[i] = packet.open[i] == 0 ? 0 : limit - packet.cost[i];
    });
    return allowances;
}

Lanes<SampleMask> affordable_samples(const RayPacket& packet, const Terms& terms,
                                     const Lanes<float>& allowances) {
    Lanes<SampleMask> samples;
    for_lanes([&](std::size_t i) {
        const Sampling sampling = packet.sampling(i);
        const float farthest = packet.start[i] + allowances[i];
        const float nearest = packet.start[i] + (terms.cost_floor - packet.cost[i]);
        samples[i] = packet.open[i] & sampling.within({nearest, farthest}) &
                     (packet.roomy[i] | ~sampling.from(farthest - tightness_cost));
    });
    return samples;
}

/// How many times a neighbour counts in the tally. With surcharges, prices are far above costs, so
/// a neighbour counts once for each share of the allowance that it uses up. A packet that cannot
/// beat the best so far is then known after a neighbour or two, and not only after four.
class Weights {
public:
    Weights(const Terms& terms, const Lanes<float>& allowances)
        : score_limit_(terms.score_limit), unyielding_(static_cast<float>(terms.evictions + 1)),
          per_price_(terms.surcharges ? unyielding_ / greater(1, std::ranges::max(allowances))
                                      : 0) {}

    bool yields(const Neighbour& neighbour) const { return neighbour.price < score_limit_; }

    std::size_t of(const Neighbour& neighbour) const {
        return static_cast<std::uint32_t>(
            yields(neighbour) ? std::clamp(neighbour.price * per_price_, 1.0F, unyielding_)
                              : unyielding_);
    }

private:
    float score_limit_;
    float unyielding_;
    float per_price_;
};

void count_neighbour(Tally& tally, std::size_t evictions, const Lanes<SampleMask>& blocked,
                     std::size_t weight) {
    for (std::size_t n = evictions + 1; n-- > 0;) {
        const Lanes<SampleMask> tolerated = n >= weight ? tally[n - weight] : Lanes<SampleMask>{};
        for_lanes([&](std::size_t i) { tally[n][i] &= ~blocked[i] | tolerated[i]; });
    }
}

/// Lets the first of each lane's samples compete to be the best.
void score_first_samples(const RayPacket& packet, const Lanes<SampleMask>& samples,
                         std::span<const Conflict> conflicts, BestOf& result) {
    if (!any_common(samples, samples)) {
        return;
    }
    Lanes<SampleMask> first;
    Lanes<float> scores;
    for_lanes([&](std::size_t i) {
        first[i] = first_of(samples[i]);
        scores[i] = packet.cost_at(i, first[i]);
    });
    for (const Conflict& conflict : conflicts) {
        const float price = conflict.neighbour->price;
        for_lanes(
            [&](std::size_t i) { scores[i] += (conflict.samples[i] & first[i]) != 0 ? price : 0; });
    }
    for (std::uint16_t i = 0; i < lane_count; ++i) {
        if (scores[i] < result.score) {
            result.score = scores[i];
            result.candidate = {&packet, i, static_cast<std::uint16_t>(number_of_last(first[i])),
                                packet.cost_at(i, first[i])};
        }
    }
}

/// With surcharges a lane's first sample need not be its best, so each is scored.
void score_all_samples(const RayPacket& packet, const Lanes<SampleMask>& samples,
                       std::span<const Conflict> conflicts, const Surcharges& surcharges,
                       BestOf& result) {
    for (std::uint16_t i = 0; i < lane_count; ++i) {
        const Lane lane = packet.lane(i);
        const Vec start = lane.origin + lane.corner + packet.shape.size * 0.5F;
        const float for_leader =
            packet.shape.attachment.has_leader() ? surcharges.for_leader(lane.direction) : 0;
        for (SampleMask left = samples[i]; left != 0; left &= left - 1) {
            const SampleMask sample = first_of(left);
            const auto number = static_cast<std::uint16_t>(std::countr_zero(sample));
            const float cost = packet.cost_at(i, sample);
            if (cost + for_leader - tightness_cost >= result.score) {
                break;
            }
            const Vec center = start + lane.direction * packet.sampling(i).distance(number);
            float score = cost + for_leader + surcharges.for_label(center);
            for (std::size_t n = 0; n < conflicts.size() && score < result.score; ++n) {
                score +=
                    (conflicts[n].samples[i] & sample) != 0 ? conflicts[n].neighbour->price : 0;
            }
            if (score < result.score) {
                result.score = score;
                result.candidate = {&packet, i, number, cost};
            }
        }
    }
}

} // namespace

LEGIBLE_VECTORISED BestOf best_of(const RayPacket& packet, const Neighbours& neighbours,
                                  const Terms& terms, std::span<Conflict> conflicts) {
    Tally tally;
    const Lanes<float> allowances = allowances_of(packet, terms);
    tally.fill(affordable_samples(packet, terms, allowances));
    const Lanes<SampleMask>& viable = tally[terms.evictions];
    if (terms.surcharges && !any_common(viable, viable)) {
        return {};
    }
    const Weights weights(terms, allowances);
    PacketTester tester(packet);
    BestOf result{.score = terms.score_limit};
    const bool is_viable = neighbours.all_within(packet.reach, [&](const Neighbour& neighbour) {
        ++result.tests;
        const Lanes<SampleMask>& blocked = tester.blocked_by(neighbour, terms.clearance);
        if (!any_common(blocked, viable)) {
            return true;
        }
        count_neighbour(tally, terms.evictions, blocked, weights.of(neighbour));
        if (weights.yields(neighbour)) {
            conflicts[result.conflicts++] = {blocked, &neighbour};
        }
        return any_common(viable, viable);
    });
    if (is_viable && terms.surcharges) {
        score_all_samples(packet, viable, conflicts.first(result.conflicts), *terms.surcharges,
                          result);
    } else if (is_viable) {
        Lanes<SampleMask> roomy;
        for_lanes([&](std::size_t i) { roomy[i] = tally[0][i] & packet.roomy[i]; });
        score_first_samples(packet, roomy, {}, result);
        for (std::size_t n = 0; n <= terms.evictions; ++n) {
            score_first_samples(packet, tally[n], conflicts.first(n == 0 ? 0 : result.conflicts),
                                result);
        }
    }
    return result;
}

LEGIBLE_VECTORISED bool is_in_the_way(const Neighbour& neighbour, const Candidate& candidate) {
    PacketTester tester(*candidate.packet);
    return (tester.blocked_by(neighbour, {})[candidate.lane] >> candidate.sample & 1U) != 0;
}

} // namespace legible::label::scatter
