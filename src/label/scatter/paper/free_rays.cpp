#include "label/scatter/paper/free_rays.hpp"

namespace legible::label::scatter {
namespace {

/// The stretch at the start of a ray in which the label lies beside its marker with no leader.
constexpr float beside_stretch = 0.01F;
/// The paper's allowance for rounding, within which rays count as equally near.
constexpr float nearness_tolerance = 3;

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
    void tip(const auto& rule) { remove(rule(sliding_label_)); }
    void leader(const auto& rule) { remove({rule(sliding_label_.ray), infinity}); }
    bool has_cut() const { return has_cut_; }

private:
    void remove(Interval interval) {
        if (free_->meets(common(interval, part_))) {
            free_->remove(common(interval, part_));
            has_cut_ = true;
        }
    }

    SlidingLabel sliding_label_;
    IntervalSet* free_;
    Interval part_;
    bool has_cut_ = false;
};

/// Calls `apply(attachment, cutter)` for the part of a ray without a leader, and for the part with.
bool cut_both_parts(const SlidingLabel& sliding_label, float beside, float gap, IntervalSet& free,
                    const auto& apply) {
    Cutter without(sliding_label, free, {-infinity, beside + beside_stretch});
    if (free.meets({-infinity, beside + beside_stretch})) {
        apply(Attachment{Leader::none, gap + beside_stretch}, without);
    }
    Cutter with(sliding_label, free, {beside + beside_stretch, infinity});
    apply(Attachment{Leader::straight, 0}, with);
    return without.has_cut() || with.has_cut();
}

} // namespace

FreeRays::FreeRays(const ObstacleIndex& obstacles, SiteId id)
    : obstacles_(&obstacles), site_(&obstacles.site(id)), size_(to_vec({*site_->w, *site_->h})),
      gap_(gap_beside(*site_).value_or(beside_gap)), rays_(ray_count) {
    open_rays(id);
    prune(id);
    for (FreeRay& ray : rays_) {
        ray.space = ray.free.space(ray.beside);
    }
    add_up_space();
}

// Line 15 of Algorithm 1 sums only the affected rays; the others must count too.
double FreeRays::space_with(const Neighbour& neighbour, IntervalSet& scratch) const {
    const Rect extent = shifted(neighbour.footprint->extent, neighbour.offset);
    if (separation(extent, main_reach_) > 0) {
        return space_;
    }
    double lost = 0;
    rays_near(extent).for_each([&](std::size_t ray) {
        if (rays_[ray].free.empty()) {
            return;
        }
        scratch = rays_[ray].free;
        if (cut(ray, neighbour, scratch)) {
            lost += rays_[ray].space - scratch.space(rays_[ray].beside);
        }
    });
    return std::clamp(space_ - lost, 0.0, space_);
}

void FreeRays::remove(const Neighbour& neighbour) {
    bool changed = false;
    rays_near(shifted(neighbour.footprint->extent, neighbour.offset))
        .for_each([&](std::size_t index) {
            if (FreeRay& ray = rays_[index]; cut(index, neighbour, ray.free)) {
                ray.space = ray.free.space(ray.beside);
                changed = true;
            }
        });
    if (changed) {
        add_up_space();
    }
}

float FreeRays::remoteness(std::size_t ray) const {
    const IntervalSet& free = rays_[ray].free;
    return free.empty() ? infinity : free.intervals().front().low - rays_[ray].beside;
}

std::vector<std::size_t> FreeRays::nearest_rays() const {
    std::array<float, ray_count> costs{};
    for (std::size_t ray = 0; ray < ray_count; ++ray) {
        costs[ray] = remoteness(ray) + direction_cost(*site_, ray_directions[ray]);
    }
    const float limit = std::ranges::min(costs) + nearness_tolerance;
    std::vector<std::size_t> nearest;
    for (std::size_t ray = 0; ray < ray_count; ++ray) {
        if (costs[ray] < limit) {
            nearest.push_back(ray);
        }
    }
    // Ties go to the earlier ray: the nearest, and of those the most nearly horizontal.
    std::ranges::sort(nearest, {}, [&](std::size_t ray) {
        return std::tuple(costs[ray], std::abs(ray_directions[ray].y), ray);
    });
    return nearest;
}

Position FreeRays::position(std::size_t ray) const {
    const SlidingLabel label = sliding_label(ray);
    const float distance = rays_[ray].free.intervals().front().low;
    const Point origin = center_of(*site_) + to_point(label.ray.origin);
    const Point tip = origin + to_point(label.ray.direction) * distance;
    return {box_at(tip + to_point(label.body.low), {*site_->w, *site_->h}),
            distance < rays_[ray].beside + beside_stretch ? Leader::none : Leader::straight,
            {origin, tip, tip}};
}

SlidingLabel FreeRays::sliding_label(std::size_t ray) const {
    const Ray line = ray_from(ray_directions[ray] * rim_of(*site_), ray_directions[ray]);
    const Vec half = size_ * 0.5F;
    const float edge_to_center = lesser((half.x + least_half_size) * std::abs(line.inverse.x),
                                        (half.y + least_half_size) * std::abs(line.inverse.y));
    const Vec center = line.direction * edge_to_center;
    return {line, {center - half, center + half}};
}

RayRange FreeRays::rays_near(const Rect& rect) const {
    return separation(rect, reach_) > 0 ? RayRange{0, 0} : pre_intersect(rect, size_);
}

void FreeRays::open_rays(SiteId id) {
    const Box room = obstacles_->room_for(id);
    const Interval lengths = leader_lengths(*site_, room);
    const Disc own{{}, static_cast<float>(site_->r) + greater(gap_, slack / 4)};
    for (std::size_t index = 0; index < ray_count; ++index) {
        FreeRay& ray = rays_[index];
        const SlidingLabel label = sliding_label(index);
        const Interval allowed = label_in(label, to_rect(room, center_of(*site_)));
        ray.beside = label_on(label, own).high;
        if (gap_beside(*site_)) {
            ray.free.append(common({ray.beside, ray.beside + beside_stretch}, allowed));
        }
        ray.free.append(
            common(common({ray.beside + 2 * beside_stretch, infinity}, lengths), allowed));
        if (!ray.free.empty()) {
            const Vec tip =
                label.ray.origin + label.ray.direction * ray.free.intervals().back().high;
            reach_ = hull(reach_, shifted(label.body, tip));
        }
    }
    reach_ = hull(reach_, padded({}, size_ + Vec{own.radius, own.radius}));
}

void FreeRays::prune(SiteId id) {
    const Vec margin{gap_ + 1, gap_ + 1};
    RayRange range;
    const auto matters = [&](const Rect& bounds, std::uint32_t /*count*/) {
        const Rect near = padded(bounds, margin);
        range = rays_near(near);
        bool touched = false;
        range.for_each([&](std::size_t ray) {
            const IntervalSet& free = rays_[ray].free;
            touched = touched || (!free.empty() &&
                                  free.meets({label_on(sliding_label(ray), near).low, infinity}));
        });
        return touched;
    };
    // The last bounds to be asked about are those of the shape itself.
    obstacles_->for_each_near(id, matters, [&](const auto& shape) {
        range.for_each([&](std::size_t ray) {
            cut_both_parts(
                sliding_label(ray), rays_[ray].beside, gap_, rays_[ray].free,
                [&](Attachment attachment, Cutter& cutter) { forbid(shape, attachment, cutter); });
        });
    });
}

bool FreeRays::cut(std::size_t ray, const Neighbour& neighbour, IntervalSet& free) const {
    return !free.empty() && cut_both_parts(sliding_label(ray), rays_[ray].beside, gap_, free,
                                           [&](Attachment attachment, Cutter& cutter) {
                                               forbid(neighbour, attachment, {}, cutter);
                                           });
}

void FreeRays::add_up_space() {
    space_ = 0;
    for (const FreeRay& ray : rays_) {
        space_ += ray.free.empty() ? 0 : std::max(ray.space, std::numeric_limits<double>::min());
    }
    float horizon = nearest_horizon;
    while (space_ > 0 && ray_count * space_beyond(horizon) > negligible_share * space_ &&
           horizon < longest_length) {
        horizon *= horizon_growth;
    }
    horizon += rim_of(*site_) + gap_;
    main_reach_ = padded({}, size_ + Vec{horizon, horizon});
}

} // namespace legible::label::scatter
