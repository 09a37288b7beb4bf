#include "label/scatter/model/obstacle_index.hpp"

namespace legible::label::scatter {

ObstacleIndex::ObstacleIndex(const ScatterProblem& problem, std::stop_token stop, Scope scope)
    : problem_(&problem), stop_(std::move(stop)), tree_(gather(scope), [this] { check_stop(); }) {}

Box ObstacleIndex::room_for(SiteId id) const {
    return intersection(problem_->frame, site(id).within.value_or(problem_->frame));
}

std::uint32_t ObstacleIndex::crowding(SiteId id) const {
    // A label's height, its width and twice that: the distances over which labels compete.
    constexpr std::array radii{25.0, 50.0, 100.0};
    const Point center = center_of(site(id));
    std::uint32_t total = 0;
    const auto count_within = [&](const Box& bounds, std::uint32_t count) {
        if (!overlap(bounds, square_around(center, radii.back()))) {
            return false;
        }
        if (count > 1 && std::max(bounds.width(), bounds.height()) > radii.front()) {
            return true;
        }
        for (const double radius : radii) {
            total += overlap(bounds, square_around(center, radius)) ? count : 0;
        }
        return false;
    };
    tree_.walk(center, count_within, [](std::uint32_t) {});
    return total;
}

Vec ObstacleIndex::outwards(SiteId id) const {
    // As far as most leaders go, in groups of about a label's size.
    constexpr double radius = 150;
    constexpr double group_side = 40;
    const Point center = center_of(site(id));
    Point sum;
    double total = 0;
    const auto add_within = [&](const Box& bounds, std::uint32_t count) {
        if (distance(center, bounds) > radius) {
            return false;
        }
        if (count > 1 && std::max(bounds.width(), bounds.height()) > group_side) {
            return true;
        }
        const Point away = center - bounds.center();
        sum = sum + away * (count / std::max(length(away), group_side / 2));
        total += count;
        return false;
    };
    tree_.walk(center, add_within, [](std::uint32_t) {});
    return to_vec(sum * (1 / std::max(total, 1.0)));
}

std::uint32_t ObstacleIndex::pile_at(SiteId id, std::uint32_t most) const {
    constexpr double pile_radius = 4;
    const Point center = center_of(site(id));
    const Box spot = square_around(center, pile_radius);
    std::uint32_t count = 0;
    const auto matters = [&](const Box& bounds, std::uint32_t) {
        return count < most && overlap(bounds, spot);
    };
    tree_.walk(center, matters, [&](std::uint32_t index) {
        if (index < markers_.size()) {
            const ScatterSite& other = site(markers_[index]);
            count += other.w && contains(spot, center_of(other)) ? 1U : 0U;
        }
    });
    return count;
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
    has_coverable_ |= coverable && admitted;
    return admitted;
}

// From the marker's box, which the walk has just read: its site would be a miss in the cache.
Marker ObstacleIndex::marker_seen_from(SiteId viewer, std::uint32_t index) const {
    const Point offset = tree_[index].center() - center_of(site(viewer));
    const double radius = tree_[index].width() / 2;
    const Disc disc{to_vec(offset), static_cast<float>(radius)};
    if (!are_twins(offset, site(viewer).r + radius)) {
        return {disc, Marker::Relation::separate};
    }
    return {disc, markers_[index] == viewer ? Marker::Relation::own : Marker::Relation::twin};
}

} // namespace legible::label::scatter
