// A packet meets its neighbours twice. Its leaders go first: they are cheap to test, they serve all
// its ports, and in a crowd most of them are soon blocked. Only the samples that are left then have
// their labels tested, a port at a time, against the few neighbours that lie near those.
//
// No test decides whether the next is made. That would cost a few tests less, but the processor
// could then no longer work on several at once.
#include "label/scatter/moves/best_of.hpp"

#include "label/scatter/moves/blocking.hpp"

namespace legible::label::scatter {
namespace {

using Conflict = Conflicts::Conflict;

/// A label's test takes about as long as this many of a leader's.
constexpr std::size_t work_per_label_test = 2;
/// What it takes to start on a packet's leaders or on a port, before the first test.
constexpr std::size_t work_per_pass = 5;

class PacketSearch {
public:
    PacketSearch(const RayPacket& packet, const Neighbours& neighbours, const Terms& terms,
                 Conflicts& conflicts)
        : packet_(&packet), neighbours_(&neighbours), terms_(&terms), conflicts_(&conflicts),
          best_{.score = terms.score_limit} {
        if (terms.surcharges && has_leader()) {
            surcharges_ = each_lane(
                [&](std::size_t i) { return terms.surcharges->for_leader(packet.direction[i]); });
        }
    }

    BestOf run() {
        SampleLanes wanted{};
        for (const Port& port : packet_->ports) {
            wanted = wanted | affordable(port);
        }
        if (!any(wanted)) {
            return best_;
        }
        set_weights();
        Tally leaders(wanted, terms_->evictions);
        if (has_leader() && !test_leaders(leaders)) {
            return best_;
        }
        const std::size_t leader_tests = tested_;
        Tally labels({}, terms_->evictions);
        for (const Port& port : packet_->ports) {
            tested_ = leader_tests;
            labels.restrict(leaders, affordable(port));
            if (any(labels.viable()) && test_labels(port, labels)) {
                score(port, labels);
            }
        }
        return best_;
    }

private:
    bool has_leader() const { return packet_->shape.attachment.has_leader(); }

    /// The open samples that meet the terms, if the neighbours in their way cost `price`.
    SampleLanes affordable(const Port& port, float price = 0) const {
        const SampleMask may_cross = terms_->may_relax ? ~0U : 0U;
        const float cost_limit = terms_->cost_limit;
        const float cost_floor = terms_->cost_floor;
        return each_lane([&](std::size_t i) {
            const Sampling sampling = packet_->sampling(i);
            const float at_no_cost = sampling.start - port.cost[i];
            const auto below = [&](float limit) {
                return ~sampling.from(at_no_cost + limit) &
                       (port.roomy[i] | ~sampling.from(at_no_cost + limit - tightness_cost));
            };
            const float limit = lesser(cost_limit, best_.score - surcharges_[i] - price);
            const SampleMask crossing = may_cross & below(limit - packet_->crossing_cost[i]);
            return port.open[i] & sampling.from(at_no_cost + cost_floor) & below(limit) &
                   (crossing | ~packet_->crossing[i]);
        });
    }

    /// With surcharges, prices are far above costs, so a neighbour counts in the tally once for
    /// each share of the allowance that it uses up. A packet that cannot beat the best so far is
    /// then known after a neighbour or two, and not only after four.
    void set_weights() {
        unyielding_ = static_cast<float>(terms_->evictions + 1);
        if (terms_->surcharges) {
            const float allowance = best_.score - packet_->least_cost - least_of(surcharges_);
            weight_per_price_ = unyielding_ / greater(1, allowance);
        }
    }

    std::size_t weight_of(float price) const {
        const float weight = price < best_.score ? price * weight_per_price_ : unyielding_;
        return static_cast<std::uint32_t>(lesser(greater(weight, 1), unyielding_));
    }

    /// Counts `blocked_by(row, lane, neighbour)` for each neighbour within reach, while any sample
    /// is viable. `on_row(row, lanes)` is first told which those are.
    bool count_within(const Reach& reach, Tally& tally, const auto& on_row,
                      const auto& blocked_by) {
        const Reach region = with_margin(reach, widest_spacing + terms_->clearance);
        best_.work += work_per_pass;
        for (std::size_t row = 0; row < neighbours_->rows().size(); ++row) {
            const NeighbourRow& neighbours = neighbours_->rows()[row];
            const LaneBits near = neighbours.within(region);
            on_row(row, near);
            if (near == 0) {
                continue;
            }
            for_each_bit(near, [&](std::size_t lane) {
                const SampleLanes& blocked = blocked_by(row, lane, neighbours[lane]);
                tally.count(blocked, weight_of(neighbours.prices[lane]));
                conflicts_->tested[tested_++] = {&blocked, neighbours.prices[lane],
                                                 neighbours.row->labels[lane]};
            });
            if (!any(tally.viable())) {
                return false;
            }
        }
        return true;
    }

    bool test_leaders(Tally& tally) {
        const Leaders leaders(*packet_);
        return count_within(
            packet_->leader_reach(tally.viable()), tally,
            [&](std::size_t row, LaneBits near) { conflicts_->leader_tested[row] = near; },
            [&](std::size_t row, std::size_t lane, const Neighbour& neighbour) -> auto& {
                ++best_.work;
                return conflicts_->of_leader[row * lane_count + lane] =
                           leaders.blocked_by(neighbour, terms_->clearance);
            });
    }

    bool test_labels(const Port& port, Tally& tally) {
        LaneBits known = 0;
        return count_within(
            packet_->label_reach(port, tally.viable()), tally,
            [&](std::size_t row, LaneBits /*near*/) {
                known = has_leader() ? conflicts_->leader_tested[row] : 0;
            },
            [&](std::size_t row, std::size_t lane, const Neighbour& neighbour) -> auto& {
                best_.work += work_per_label_test;
                const std::size_t index = row * lane_count + lane;
                const SampleLanes blocked =
                    labels_blocked_by(neighbour, *packet_, port, terms_->clearance);
                // Where it blocks the leader too, it has been counted.
                const SampleMask is_known = 0U - (known >> lane & 1U);
                const SampleLanes& counted = conflicts_->of_leader[index];
                return conflicts_->of_label[index] = each_lane(
                           [&](std::size_t i) { return blocked[i] & ~(counted[i] & is_known); });
            });
    }

    /// Of the neighbours tested, those that block any of the samples.
    std::span<const Conflict> conflicts_among(const SampleLanes& samples) const {
        std::size_t count = 0;
        for (const Conflict& conflict : std::span(conflicts_->tested).first(tested_)) {
            conflicts_->found[count] = conflict;
            count += any(*conflict.samples & samples) ? 1U : 0U;
        }
        return std::span(conflicts_->found).first(count);
    }

    void score(const Port& port, const Tally& tally) {
        const float before = best_.score;
        const std::span<const Conflict> conflicts =
            terms_->evictions == 0 ? std::span<const Conflict>() : conflicts_among(tally.viable());
        if (terms_->surcharges) {
            score_all(port, tally.at_most(0), {});
            float least_price = std::numeric_limits<float>::max();
            for (const Conflict& conflict : conflicts) {
                least_price = lesser(least_price, conflict.price);
            }
            score_all(port, tally.viable() & ~tally.at_most(0) & affordable(port, least_price),
                      conflicts);
        } else {
            score_first(port, tally.at_most(0) & port.roomy, {});
            score_first(port, tally.at_most(0), {});
            for (std::size_t n = 1; n <= terms_->evictions; ++n) {
                score_first(port, tally.at_most(n), conflicts);
            }
        }
        if (best_.score < before) {
            Move& move = best_.move;
            for (const Conflict& conflict : conflicts) {
                if (move.candidate.is_among(*conflict.samples)) {
                    move.evicted[move.evictions++] = conflict.label;
                }
            }
        }
    }

    void take(const Port& port, std::size_t lane, SampleMask sample, float score) {
        best_.score = score;
        best_.move = {{packet_, static_cast<std::uint8_t>(&port - packet_->ports.data()),
                       static_cast<std::uint8_t>(lane),
                       static_cast<std::uint8_t>(std::countr_zero(sample)),
                       packet_->cost_at(port, lane, sample)}};
    }

    /// Lets the first of each ray's samples compete to be the best.
    void score_first(const Port& port, const SampleLanes& samples,
                     std::span<const Conflict> conflicts) {
        const SampleLanes first = each_lane([&](std::size_t i) { return first_of(samples[i]); });
        Lanes<float> scores =
            each_lane([&](std::size_t i) { return packet_->cost_at(port, i, first[i]); });
        if (terms_->surcharges) {
            VecLanes centers;
            for_lanes([&](std::size_t i) {
                centers.set(i, packet_->tip(i, first[i]) + port.corner[i] +
                                   packet_->shape.size * 0.5F);
            });
            const Lanes<float> places = terms_->surcharges->for_labels(centers);
            scores =
                each_lane([&](std::size_t i) { return scores[i] + surcharges_[i] + places[i]; });
        }
        for (const Conflict& conflict : conflicts) {
            const float price = conflict.price;
            scores = each_lane([&](std::size_t i) {
                return scores[i] + (((*conflict.samples)[i] & first[i]) != 0 ? price : 0);
            });
        }
        if (const float least = least_of(scores); least < best_.score) {
            const auto lane = static_cast<std::size_t>(
                std::countr_zero(lanes_where([&](std::size_t i) { return scores[i] == least; })));
            take(port, lane, first[lane], least);
        }
    }

    /// With surcharges a ray's first sample need not be its best, so each is scored.
    void score_all(const Port& port, SampleLanes samples, std::span<const Conflict> conflicts) {
        while (any(samples)) {
            score_first(port, samples, conflicts);
            samples = each_lane([&](std::size_t i) { return samples[i] & (samples[i] - 1); });
            ++best_.work;
        }
    }

    /// For each ray's leader.
    Lanes<float> surcharges_{};
    const RayPacket* packet_;
    const Neighbours* neighbours_;
    const Terms* terms_;
    Conflicts* conflicts_;
    BestOf best_;
    std::size_t tested_ = 0;
    float unyielding_ = 1;
    float weight_per_price_ = 0;
};

} // namespace

void Conflicts::make_room(const Neighbours& neighbours) {
    if (leader_tested.size() < neighbours.rows().size()) {
        leader_tested.resize(neighbours.rows().size());
        of_leader.resize(neighbours.rows().size() * lane_count);
        of_label.resize(of_leader.size());
        tested.resize(2 * of_leader.size());
        found.resize(tested.size());
    }
}

LEGIBLE_VECTORISED BestOf best_of(const RayPacket& packet, const Neighbours& neighbours,
                                  const Terms& terms, Conflicts& conflicts) {
    return PacketSearch(packet, neighbours, terms, conflicts).run();
}

LEGIBLE_VECTORISED bool is_in_the_way(const Neighbour& neighbour, const Candidate& candidate) {
    const RayPacket& packet = *candidate.packet;
    return candidate.is_among(
        Leaders(packet).blocked_by(neighbour, {}) |
        labels_blocked_by(neighbour, packet, packet.ports[candidate.port], {}));
}

} // namespace legible::label::scatter
