#include "label/scatter/contest.hpp"

namespace legible::label::scatter {
namespace {

void for_lanes(const auto& body) {
#pragma GCC ivdep
    for (std::size_t i = 0; i < lane_count; ++i) {
        body(i);
    }
}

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
        if (bundle.shape.leader == Leader::bent) {
            for_lanes([&](std::size_t i) {
                const Vec elbow = rays_[i].origin;
                const float radius = std::sqrt(along(elbow, elbow));
                const Vec direction = elbow * reciprocal(radius);
                stems_.set(i, ray_from(direction * bundle.shape.rim, direction));
                stem_lengths_[i] = radius - bundle.shape.rim;
            });
        }
    }

    Lanes<Stops> blocked_by(const Neighbour& other) const {
        Lanes<Stops> blocked{};
        const auto block = [&](const auto& rule) {
            for_lanes([&](std::size_t i) { blocked[i] |= rule(i, bundle_->ruler(i)); });
        };
        const Rect spaced = padded(other.box, label_spacing);
        block([&](std::size_t i, Ruler ruler) { return ruler.within(label_on(rider(i), spaced)); });
        for (std::size_t segment = 0; segment < other.segments; ++segment) {
            const Stroke stroke = other.strokes[segment];
            block([&](std::size_t i, Ruler ruler) {
                return ruler.within(label_on(rider(i), stroke, leader_label_spacing));
            });
        }
        if (other.segments > 0) {
            const Vec tip = other.strokes[other.segments - 1].to;
            const Rect around = padded({tip, tip}, tip_spacing);
            block([&](std::size_t i, Ruler ruler) {
                return ruler.within(label_on(rider(i), around));
            });
        }
        if (bundle_->shape.leader != Leader::none) {
            const Rect around = padded(other.box, tip_spacing);
            const bool straight = bundle_->shape.leader == Leader::straight;
            const Lanes<float> limits =
                leader_limits(rays_, other, straight && other.twin ? slack : leader_spacing);
            block([&](std::size_t i, Ruler ruler) {
                return ruler.from(limits[i]) | ruler.within(tip_in(rays_[i], around));
            });
        }
        if (bundle_->shape.leader == Leader::bent) {
            const Lanes<float> limits = leader_limits(stems_, other, leader_spacing);
            block([&](std::size_t i, Ruler) { return limits[i] < stem_lengths_[i] ? ~0U : 0U; });
        }
        return blocked;
    }

private:
    Rider rider(std::size_t i) const {
        const Vec corner{bundle_->corner_x[i], bundle_->corner_y[i]};
        return {rays_[i], {corner, corner + bundle_->shape.size}};
    }

    static Lanes<float> leader_limits(const RayLanes& rays, const Neighbour& other, float spacing) {
        Lanes<float> limits;
        const Rect spaced = padded(other.box, leader_label_spacing);
        for_lanes([&](std::size_t i) { limits[i] = leader_limit(tip_in(rays[i], spaced)); });
        for (std::size_t segment = 0; segment < other.segments; ++segment) {
            const Stroke stroke = other.strokes[segment];
            for_lanes([&](std::size_t i) {
                limits[i] = lesser(limits[i], leader_limit(tip_near(rays[i], stroke, spacing)));
            });
        }
        return limits;
    }

    const Bundle* bundle_;
    RayLanes rays_;
    RayLanes stems_;
    Lanes<float> stem_lengths_;
};

bool any_common(const Lanes<Stops>& a, const Lanes<Stops>& b) {
    Stops any = 0;
    for_lanes([&](std::size_t i) { any |= a[i] & b[i]; });
    return any != 0;
}

/// Element n holds the stops that at most n rivals block.
using Tally = std::array<Lanes<Stops>, most_evictions + 1>;

/// Lets the first of each lane's stops compete for the win.
void score_first_stops(const Bundle& bundle, const Lanes<Stops>& stops,
                       std::span<const Blockage> blockages, Winner& winner) {
    Lanes<Stops> first;
    Lanes<float> scores;
    for_lanes([&](std::size_t i) {
        first[i] = first_of(stops[i]);
        const float further = bundle.ruler(i).distance(number_of_last(first[i])) - bundle.start[i];
        const float brushing = (first[i] & bundle.airy[i]) == 0 ? brushing_cost : 0;
        scores[i] = bundle.cost[i] + further + brushing + (first[i] == 0 ? endless : 0);
    });
    for (const Blockage& blockage : blockages) {
        const float price = blockage.rival->price;
        for_lanes(
            [&](std::size_t i) { scores[i] += (blockage.stops[i] & first[i]) != 0 ? price : 0; });
    }
    std::uint32_t better = 0;
    for_lanes([&](std::size_t i) { better |= scores[i] < winner.score ? 1U : 0U; });
    for (std::size_t i = 0; better != 0 && i < lane_count; ++i) {
        if (scores[i] < winner.score) {
            winner.score = scores[i];
            winner.lane = i;
            winner.stop = number_of_last(first[i]);
        }
    }
}

} // namespace

LEGIBLE_VECTORISED Winner contest(const Bundle& bundle, std::span<const Rival> rivals,
                                  const Terms& terms, std::span<Blockage> blockages) {
    const float limit = lesser(terms.cost_limit, terms.score_limit);
    Lanes<Stops> affordable;
    for_lanes([&](std::size_t i) {
        const Ruler ruler = bundle.ruler(i);
        const float farthest = bundle.start[i] + (limit - bundle.cost[i]);
        affordable[i] = bundle.open[i] & ~ruler.from(farthest) &
                        (bundle.airy[i] | ~ruler.from(farthest - brushing_cost));
    });
    Tally tally;
    tally.fill(affordable);
    const Lanes<Stops>& hopeful = tally[terms.evictions];
    const Rect reach = reach_of(bundle, affordable);
    const Challenger challenger(bundle);

    Winner winner{.score = terms.score_limit};
    for (const Rival& rival : rivals) {
        if (!meet(rival.extent, reach)) {
            continue;
        }
        ++winner.tests;
        const Lanes<Stops> blocked = challenger.blocked_by(rival.shape);
        if (!any_common(blocked, hopeful)) {
            continue;
        }
        const Stops yields = rival.price < terms.score_limit ? ~0U : 0U;
        for (std::size_t n = terms.evictions; n > 0; --n) {
            for_lanes(
                [&](std::size_t i) { tally[n][i] &= ~blocked[i] | (tally[n - 1][i] & yields); });
        }
        for_lanes([&](std::size_t i) { tally[0][i] &= ~blocked[i]; });
        if (!any_common(hopeful, hopeful)) {
            return {.tests = winner.tests};
        }
        if (yields != 0) {
            blockages[winner.blockages++] = {blocked, &rival};
        }
    }

    Lanes<Stops> airy;
    for_lanes([&](std::size_t i) { airy[i] = tally[0][i] & bundle.airy[i]; });
    score_first_stops(bundle, airy, {}, winner);
    for (std::size_t n = 0; n <= terms.evictions; ++n) {
        score_first_stops(bundle, tally[n], blockages.first(n == 0 ? 0 : winner.blockages), winner);
    }
    return winner.score < terms.score_limit ? winner : Winner{.tests = winner.tests};
}

} // namespace legible::label::scatter
