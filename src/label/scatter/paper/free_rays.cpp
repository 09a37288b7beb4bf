#include "label/scatter/paper/free_rays.hpp"

#include <bit>
#include <numeric>

namespace legible::label::scatter {
namespace {

/// The stretch at the start of a ray in which the label lies beside its marker with no leader.
constexpr float beside_stretch = 0.01F;
/// The paper's allowance for rounding, within which rays count as equally near.
constexpr float nearness_tolerance = 3;
/// Within a run of nearest rays, one in this many is tried: neighbours differ very little.
constexpr std::size_t tried_ray_step = 4;

/// The lookahead overlooks a loss of less than this share of a label's space.
constexpr double negligible_share = 0.01;
/// The search for where losses become negligible starts at this distance, and grows by this factor.
constexpr float nearest_horizon = 32;
constexpr float horizon_growth = 1.25F;
/// Added to a label's half size, so that one of no width or height still has an edge to meet.
constexpr float least_half_size = 1e-6F;

/// Removes what a rule forbids from a part of one ray.
class Cutter {
public:
    Cutter(const SlidingLabel& sliding_label, IntervalSet& free, Interval part)
        : sliding_label_(sliding_label), free_(&free), part_(part) {}

    void label(const auto& rule) { remove(rule(sliding_label_)); }
    void leader(const auto& rule) { remove({rule(sliding_label_.ray), infinity}); }

private:
    void remove(Interval interval) { free_->remove(common(interval, part_)); }

    SlidingLabel sliding_label_;
    IntervalSet* free_;
    Interval part_;
};

/// Calls `apply(attachment, cutter)` for the part of a ray without a leader, and for the part with.
void cut_both_parts(const SlidingLabel& sliding_label, float beside, float gap, IntervalSet& free,
                    const auto& apply) {
    Cutter without(sliding_label, free, {-infinity, beside + beside_stretch});
    if (free.meets({-infinity, beside + beside_stretch})) {
        apply(Attachment{Leader::none, gap + beside_stretch}, without);
    }
    Cutter with(sliding_label, free, {beside + beside_stretch, infinity});
    apply(Attachment{Leader::straight, 0}, with);
}

/// A label whose centre is on a ray, from a marker of that radius.
SlidingLabel centered_on(Vec direction, float rim, Vec size) {
    const Ray line = ray_from(direction * rim, direction);
    const Vec half = size * 0.5F;
    const float edge_to_center = lesser((half.x + least_half_size) * std::abs(line.inverse.x),
                                        (half.y + least_half_size) * std::abs(line.inverse.y));
    const Vec center = line.direction * edge_to_center;
    return {line, {center - half, center + half}};
}

Rect bounds_of(const Marker& marker) {
    return padded({marker.disc.center, marker.disc.center},
                  {marker.disc.radius, marker.disc.radius});
}
Rect bounds_of(const BoxObstacle& box) {
    return box.rect;
}
Rect bounds_of(const LineObstacle& line) {
    return hull({line.stroke.from, line.stroke.from}, {line.stroke.to, line.stroke.to});
}

} // namespace

FreeRays::FreeRays(const ObstacleIndex& obstacles, SiteId id)
    : obstacles_(&obstacles), site_(&obstacles.site(id)), size_(to_vec({*site_->w, *site_->h})),
      gap_(gap_beside(*site_).value_or(beside_gap)), horizon_(nearest_horizon), free_(ray_count),
      octants_(octant_count, Octant(size_)) {
    open_rays(id);
    prune(id);
    for (std::size_t ray = 0; ray < ray_count; ++ray) {
        octants_[ray / lane_count].set_free(ray % lane_count, free_[ray]);
    }
    std::ranges::transform(octants_, spaces_.begin(), &Octant::space);
    add_up_space();
}

// Line 15 of Algorithm 1 sums only the affected rays; the others must count too.
double FreeRays::space_with(const Neighbour& neighbour) const {
    const Rect extent = shifted(neighbour.footprint->extent, neighbour.offset);
    if (separation(extent, main_reach_) > 0) {
        return space_;
    }
    std::array<float, octant_count> spaces = spaces_;
    for_each_bit(octants_near(extent, size_), [&](std::size_t octant) {
        if (spaces[octant] > 0) {
            spaces[octant] = lesser(spaces[octant], octants_[octant].space_with(neighbour));
        }
    });
    return std::accumulate(spaces.begin(), spaces.end(), 0.0);
}

void FreeRays::remove(const Neighbour& neighbour) {
    const Rect extent = shifted(neighbour.footprint->extent, neighbour.offset);
    if (separation(extent, reach_) > 0) {
        return;
    }
    bool changed = false;
    for_each_bit(octants_near(extent, size_), [&](std::size_t octant) {
        if (spaces_[octant] == 0) {
            return;
        }
        const Cuts cuts = octants_[octant].cuts_by(neighbour);
        for_each_bit(cuts.rays_met, [&](std::size_t lane) {
            if (const std::size_t ray = octant * lane_count + lane; cut(ray, cuts)) {
                octants_[octant].set_free(lane, free_[ray]);
                changed = true;
            }
        });
        spaces_[octant] = cuts.rays_met != 0 ? octants_[octant].space() : spaces_[octant];
    });
    if (changed) {
        nearest_.clear();
        add_up_space();
    }
}

float FreeRays::remoteness(std::size_t ray) const {
    return octants_[ray / lane_count].remoteness()[ray % lane_count];
}

std::span<const std::uint8_t> FreeRays::nearest_rays() const {
    if (nearest_.empty()) {
        find_nearest_rays();
    }
    return nearest_;
}

void FreeRays::find_nearest_rays() const {
    std::array<float, ray_count> costs{};
    for (std::size_t octant = 0; octant < octant_count; ++octant) {
        std::ranges::copy(octants_[octant].remoteness(), &costs[octant * lane_count]);
    }
    for (std::size_t ray = 0; site_->direction != Direction::any && ray < ray_count; ++ray) {
        costs[ray] += direction_cost(*site_, ray_directions[ray]);
    }
    const float least = fold(costs, [](float a, float b) { return lesser(a, b); });
    const auto is_near = [&](std::size_t ray) {
        return costs[ray % ray_count] < least + nearness_tolerance;
    };
    const auto nearest = static_cast<std::size_t>(std::ranges::find(costs, least) - costs.begin());
    for (std::size_t first = 0; first < ray_count; first += lane_count) {
        for_each_bit(lanes_where([&](std::size_t i) { return is_near(first + i); }),
                     [&](std::size_t i) {
                         const std::size_t ray = first + i;
                         if (ray % tried_ray_step == 0 || ray == nearest ||
                             !is_near(ray + ray_count - 1) || !is_near(ray + 1)) {
                             nearest_.push_back(static_cast<std::uint8_t>(ray));
                         }
                     });
    }
    // Ties go to the earlier ray: the nearest, and of those the most nearly horizontal.
    std::ranges::sort(nearest_, {}, [&](std::size_t ray) {
        return std::tuple(costs[ray], std::abs(ray_directions[ray].y), ray);
    });
}

Position FreeRays::position(std::size_t ray) const {
    const SlidingLabel label = sliding_label(ray);
    const float distance = free_[ray].intervals().front().low;
    const Point origin = center_of(*site_) + to_point(label.ray.origin);
    const Point tip = origin + to_point(label.ray.direction) * distance;
    return {box_at(tip + to_point(label.body.low), {*site_->w, *site_->h}),
            distance < beside(ray) + beside_stretch ? Leader::none : Leader::straight,
            {origin, tip, tip}};
}

RayRange FreeRays::rays_near(const Rect& rect) const {
    return separation(rect, reach_) > 0 ? RayRange{0, 0} : pre_intersect(rect, size_);
}

void FreeRays::open_rays(SiteId id) {
    const Box room = obstacles_->room_for(id);
    const Interval lengths = leader_lengths(*site_, room);
    const Disc own{{}, static_cast<float>(site_->r) + greater(gap_, slack / 4)};
    for (std::size_t index = 0; index < ray_count; ++index) {
        IntervalSet& free = free_[index];
        const SlidingLabel label = centered_on(ray_directions[index], rim_of(*site_), size_);
        const Interval allowed = label_in(label, to_rect(room, center_of(*site_)));
        const float near = label_on(label, own).high;
        octants_[index / lane_count].set_ray(index % lane_count, label, near);
        if (gap_beside(*site_)) {
            free.append(common({near, near + beside_stretch}, allowed));
        }
        free.append(common(common({near + 2 * beside_stretch, infinity}, lengths), allowed));
        if (!free.empty()) {
            const Vec tip = label.ray.origin + label.ray.direction * free.intervals().back().high;
            reach_ = hull(reach_, shifted(label.body, tip));
        }
    }
    reach_ = hull(reach_, padded({}, size_ + Vec{own.radius, own.radius}));
}

void FreeRays::prune(SiteId id) {
    const Vec margin{gap_ + 1, gap_ + 1};
    const auto matters = [&](const Rect& bounds) {
        const Rect near = padded(bounds, margin);
        bool touched = false;
        rays_near(near).for_each([&](std::size_t ray) {
            const IntervalSet& free = free_[ray];
            touched = touched || (!free.empty() &&
                                  free.meets({label_on(sliding_label(ray), near).low, infinity}));
        });
        return touched;
    };
    obstacles_->for_each_near(
        id, [&](const Rect& bounds) { return separation(padded(bounds, margin), reach_) <= 0; },
        matters,
        [&](const auto& shape) {
            rays_near(padded(bounds_of(shape), margin)).for_each([&](std::size_t ray) {
                cut_both_parts(sliding_label(ray), beside(ray), gap_, free_[ray],
                               [&](Attachment attachment, Cutter& cutter) {
                                   forbid(shape, attachment, cutter);
                               });
            });
        });
    check_stop();
}

bool FreeRays::cut(std::size_t ray, const Cuts& cuts) {
    const std::size_t lane = ray % lane_count;
    IntervalSet& free = free_[ray];
    const float led_from = beside(ray) + beside_stretch;
    bool has_cut = free.remove({greater(cuts.leader_limits[lane], led_from), infinity});
    for (std::size_t n = 0; n < cuts.count; ++n) {
        const Interval part{n == cuts.tip ? led_from : -infinity, infinity};
        has_cut |= free.remove(common({cuts.lows[n][lane], cuts.highs[n][lane]}, part));
    }
    return has_cut;
}

void FreeRays::add_up_space() {
    space_ = std::accumulate(spaces_.begin(), spaces_.end(), 0.0);
    // Space only shrinks, so the search goes on from where it last ended.
    while (space_ > 0 && ray_count * space_beyond(horizon_) > negligible_share * space_ &&
           horizon_ < longest_length) {
        horizon_ *= horizon_growth;
    }
    const float reach = horizon_ + rim_of(*site_) + gap_;
    main_reach_ = padded({}, size_ + Vec{reach, reach});
}

} // namespace legible::label::scatter
