#include "label/scatter/model/obstacle_index.hpp"

namespace legible::label::scatter {
namespace {

/// Calls `add(bounds, counts)` with the shapes that are near, sixteen at a time. A group that is no
/// longer than `group_side` stands for all its shapes. The counts of the other lanes are 0.
void sum_near(const BoxTree& tree, Point center, float group_side, const auto& is_near,
              const auto& add) {
    const auto choose = [&](const Siblings& siblings) {
        const Lanes<float> near = each_lane([&](std::size_t i) {
            return siblings.counts[i] * (is_near(siblings.bounds[i]) ? 1.0F : 0.0F);
        });
        const Lanes<float> whole = each_lane([&](std::size_t i) {
            const float most = longer_side(siblings.bounds[i]) > group_side ? 1 : infinity;
            return near[i] * (near[i] <= most ? 1.0F : 0.0F);
        });
        add(siblings.bounds, whole);
        return lanes_where([&](std::size_t i) { return whole[i] < near[i]; });
    };
    tree.walk(center, choose, [](const Rect&) { return true; }, [](std::uint32_t, const Box&) {});
}

LEGIBLE_VECTORISED float crowding_at(const BoxTree& tree, Point center) {
    // A label's height, its width and twice that: the distances over which labels compete.
    static constexpr std::array radii{25.0F, 50.0F, 100.0F};
    float total = 0;
    sum_near(
        tree, center, radii.front(),
        [](const Rect& bounds) { return separation(bounds, {}) < radii.back(); },
        [&](const RectLanes& bounds, const Lanes<float>& counts) {
            total += sum_of(each_lane([&](std::size_t i) {
                const auto within = [&](float radius) {
                    return separation(bounds[i], {}) < radius ? 1.0F : 0.0F;
                };
                return counts[i] * (within(radii[0]) + within(radii[1]) + 1);
            }));
        });
    return total;
}

LEGIBLE_VECTORISED Vec outwards_at(const BoxTree& tree, Point center) {
    // As far as most leaders go, in groups of about a label's size.
    constexpr float radius = 170;
    constexpr float group_side = 40;
    Vec sum;
    float total = 0;
    sum_near(
        tree, center, group_side,
        [](const Rect& bounds) { return squared_distance(bounds) <= radius * radius; },
        [&](const RectLanes& bounds, const Lanes<float>& counts) {
            VecLanes pushes;
            for_lanes([&](std::size_t i) {
                const Vec away = (bounds[i].low + bounds[i].high) * -0.5F;
                const float distance = greater(std::sqrt(along(away, away)), group_side / 2);
                pushes.set(i, away * (counts[i] / distance));
            });
            sum = sum + Vec{sum_of(pushes.x), sum_of(pushes.y)};
            total += sum_of(counts);
        });
    return sum * (1 / greater(total, 1));
}

} // namespace

ObstacleIndex::ObstacleIndex(const ScatterProblem& problem, std::stop_token stop, Scope scope)
    : problem_(&problem), stop_(std::move(stop)), tree_(gather(scope), [this] { check_stop(); }) {}

Box ObstacleIndex::room_for(SiteId id) const {
    return intersection(problem_->frame, site(id).within.value_or(problem_->frame));
}

std::uint32_t ObstacleIndex::crowding(SiteId id) const {
    return static_cast<std::uint32_t>(crowding_at(tree_, center_of(site(id))));
}

Vec ObstacleIndex::outwards(SiteId id) const {
    // There is no way out through the edge of the room, so it pushes back from this near, at most
    // about half as hard as a cloud does.
    constexpr float edge_range = 90;
    constexpr float edge_push = 0.4F;
    const auto push = [](float gap) {
        return edge_push * greater(0, 1 - greater(gap, 0) / edge_range);
    };
    const Point center = center_of(site(id));
    const Rect room = to_rect(room_for(id), center);
    return outwards_at(tree_, center) +
           Vec{push(-room.low.x) - push(room.high.x), push(-room.low.y) - push(room.high.y)};
}

std::uint32_t ObstacleIndex::labelled_near(SiteId id, float radius, std::uint32_t most) const {
    const Point center = center_of(site(id));
    std::uint32_t count = 0;
    const auto in_the_square = [radius](const Siblings& siblings) {
        return lanes_where(
            [&](std::size_t i) { return separation(siblings.bounds[i], {}) < radius; });
    };
    tree_.walk(
        center, in_the_square, [&](const Rect&) { return count < most; },
        [&](std::uint32_t index, const Box& box) {
            const bool counts = index < markers_.size() && site(markers_[index]).w &&
                                contains(square_around(center, radius), box.center());
            count += counts ? 1U : 0U;
        });
    return std::min(count, most);
}

std::vector<Box> ObstacleIndex::gather(Scope scope) {
    // A site outside the frame may still reach in with a leader, past what lies out there.
    const Box world = grown(problem_->frame, 3 * longest_length);
    std::vector<Box> extents;
    extents.reserve(problem_->sites.size());
    markers_.reserve(problem_->sites.size());
    for (SiteId id = 0; id < problem_->sites.size(); ++id) {
        check_stop();
        if (const Point center = center_of(site(id));
            contains(world, center) && admits(!site(id).w, scope)) {
            markers_.push_back(id);
            extents.push_back(square_around(center, site(id).r));
        }
    }
    for (const Obstacle& obstacle : problem_->obstacles) {
        check_stop();
        if (obstacle.box && overlap(*obstacle.box, world)) {
            boxes_.push_back({intersection(*obstacle.box, world), obstacle.crossable});
            extents.push_back(boxes_.back().box);
        }
    }
    for (const Obstacle& obstacle : problem_->obstacles) {
        for (std::size_t i = 1; i < obstacle.line.size(); ++i) {
            check_stop();
            const auto segment = clipped({obstacle.line[i - 1], obstacle.line[i]}, world);
            if (segment && admits(!obstacle.barrier, scope)) {
                segments_.push_back({*segment, obstacle.barrier});
                extents.push_back(bounds(*segment));
            }
        }
    }
    return extents;
}

bool ObstacleIndex::admits(bool coverable, Scope scope) {
    const bool admitted = !coverable || scope == Scope::all;
    coverable_count_ += coverable && admitted ? 1U : 0U;
    return admitted;
}

} // namespace legible::label::scatter
