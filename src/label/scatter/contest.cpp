#include "label/scatter/contest.hpp"

namespace legible::label::scatter {
namespace {

/// Rays with their divisions done once, rather than for every rival.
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

/// A bundle, readied for testing against many rivals.
class Challenger {
public:
    explicit Challenger(const Bundle& bundle) : bundle_(&bundle) {
        for_lanes([&](std::size_t i) { rays_.set(i, bundle.rider(i).ray); });
        if (is_bent()) {
            for_lanes([&](std::size_t i) {
                const Vec elbow = rays_[i].origin;
                const float radius = std::sqrt(along(elbow, elbow));
                const Vec direction = elbow * reciprocal(radius);
                stems_.set(i, ray_from(direction * bundle.shape.rim, direction));
                stem_lengths_[i] = radius - bundle.shape.rim;
            });
        }
    }

    const Lanes<Stops>& blocked_by(const Rival& rival, Vec air) {
        blocked_ = {};
        clash(rival, bundle_->shape.stance, air, *this);
        return blocked_;
    }

    void label(const auto& rule) {
        for_lanes([&](std::size_t i) {
            const Vec corner{bundle_->corner_x[i], bundle_->corner_y[i]};
            const Rider rider{rays_[i], {corner, corner + bundle_->shape.size}};
            blocked_[i] |= bundle_->ruler(i).within(rule(rider));
        });
    }

    void tip(const auto& rule) { label(rule); }

    void leader(const auto& rule) {
        for_lanes([&](std::size_t i) { blocked_[i] |= bundle_->ruler(i).from(rule(rays_[i])); });
        if (is_bent()) {
            for_lanes([&](std::size_t i) {
                blocked_[i] |= rule(stems_[i]) < stem_lengths_[i] ? ~0U : 0U;
            });
        }
    }

private:
    bool is_bent() const { return bundle_->shape.stance.leader == Leader::bent; }

    const Bundle* bundle_;
    RayLanes rays_;
    RayLanes stems_;
    Lanes<float> stem_lengths_;
    Lanes<Stops> blocked_;
};

bool any_common(const Lanes<Stops>& a, const Lanes<Stops>& b) {
    Stops any = 0;
    for_lanes([&](std::size_t i) { any |= a[i] & b[i]; });
    return any != 0;
}

/// Element n holds the stops that at most n rivals block.
using Tally = std::array<Lanes<Stops>, most_evictions + 1>;

Lanes<Stops> affordable_stops(const Bundle& bundle, const Terms& terms) {
    const float limit = lesser(terms.cost_limit, terms.score_limit);
    Lanes<Stops> stops;
    for_lanes([&](std::size_t i) {
        const Ruler ruler = bundle.ruler(i);
        const float farthest = bundle.start[i] + (limit - bundle.cost[i]);
        const float nearest = bundle.start[i] + (terms.cost_floor - bundle.cost[i]);
        stops[i] = bundle.open[i] & ruler.within({nearest, farthest}) &
                   (bundle.airy[i] | ~ruler.from(farthest - brushing_cost));
    });
    return stops;
}

void count_rival(Tally& tally, std::size_t evictions, const Lanes<Stops>& blocked, bool yields) {
    const Stops tolerated = yields ? ~0U : 0U;
    for (std::size_t n = evictions; n > 0; --n) {
        for_lanes(
            [&](std::size_t i) { tally[n][i] &= ~blocked[i] | (tally[n - 1][i] & tolerated); });
    }
    for_lanes([&](std::size_t i) { tally[0][i] &= ~blocked[i]; });
}

/// Lets the first of each lane's stops compete for the win.
void score_first_stops(const Bundle& bundle, const Lanes<Stops>& stops,
                       std::span<const Blockage> blockages, Winner& winner) {
    if (!any_common(stops, stops)) {
        return;
    }
    Lanes<Stops> first;
    Lanes<float> scores;
    for_lanes([&](std::size_t i) {
        first[i] = first_of(stops[i]);
        scores[i] = bundle.cost_at(i, first[i]);
    });
    for (const Blockage& blockage : blockages) {
        const float price = blockage.rival->price;
        for_lanes(
            [&](std::size_t i) { scores[i] += (blockage.stops[i] & first[i]) != 0 ? price : 0; });
    }
    for (std::uint16_t i = 0; i < lane_count; ++i) {
        if (scores[i] < winner.score) {
            winner.score = scores[i];
            winner.candidate = {&bundle, i, static_cast<std::uint16_t>(number_of_last(first[i])),
                                bundle.cost_at(i, first[i])};
        }
    }
}

} // namespace

LEGIBLE_VECTORISED Winner contest(const Bundle& bundle, const Rivals& rivals, const Terms& terms,
                                  std::span<Blockage> blockages) {
    Tally tally;
    tally.fill(affordable_stops(bundle, terms));
    const Lanes<Stops>& hopeful = tally[terms.evictions];
    Challenger challenger(bundle);
    Winner winner{.score = terms.score_limit};
    const bool has_hope = rivals.all_within(bundle.reach, [&](const Rival& rival) {
        ++winner.tests;
        const Lanes<Stops>& blocked = challenger.blocked_by(rival, terms.air);
        if (!any_common(blocked, hopeful)) {
            return true;
        }
        const bool yields = rival.price < terms.score_limit;
        count_rival(tally, terms.evictions, blocked, yields);
        if (yields) {
            blockages[winner.blockages++] = {blocked, &rival};
        }
        return any_common(hopeful, hopeful);
    });
    if (has_hope) {
        Lanes<Stops> airy;
        for_lanes([&](std::size_t i) { airy[i] = tally[0][i] & bundle.airy[i]; });
        score_first_stops(bundle, airy, {}, winner);
        for (std::size_t n = 0; n <= terms.evictions; ++n) {
            score_first_stops(bundle, tally[n], blockages.first(n == 0 ? 0 : winner.blockages),
                              winner);
        }
    }
    return winner;
}

LEGIBLE_VECTORISED bool is_in_the_way(const Rival& rival, const Candidate& candidate) {
    Challenger challenger(*candidate.bundle);
    return (challenger.blocked_by(rival, {})[candidate.lane] >> candidate.stop & 1U) != 0;
}

} // namespace legible::label::scatter
