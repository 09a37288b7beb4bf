#include "label/scatter/candidates/leaders.hpp"

#include "label/scatter/model/directions.hpp"

namespace legible::label::scatter {
namespace {

/// Having a leader at all costs more than the worst place beside the marker.
constexpr float leader_cost = 8;
/// A bend must save this much leader.
constexpr float bend_cost = 30;

/// The length of a leader that was asked for, at which it plainly shows.
constexpr float deliberate_leader = 10;
/// The length at which leaders need the full number of rays.
constexpr float far_leader = 36;
/// A tall label may go this many of its heights away, if that is further than others go.
constexpr double farthest_in_heights = 6;
/// A leader to a pin may be shorter than others, since the label cannot move to make room.
constexpr float shortest_aimed_leader = 2 + slack;
/// A label keeps this share of its shortest leader from its marker, as a slanting leader needs.
constexpr float own_gap_share = 0.7F;
/// The longest stretch before a bend, and the shortest after it.
constexpr float longest_stem = 40;
constexpr float shortest_arm = 8;

/// The distance between a ray's first samples, at which its 31 span the leaders of the ray set.
constexpr float near_step = 1;
constexpr float stem_step = 2;
constexpr float far_step = 4;
/// Short leaders take one in this many rays: their tips lie close together.
constexpr std::size_t near_stride = 4;

/// The cosines of a bend that is plain to see, and no sharper than a right angle.
constexpr Interval bend_cosines{-0.01F, 0.97F};
/// What a right angle costs beyond the slightest bend.
constexpr float sharpness_cost = 10;

// Sines of a leader's angle to the horizontal, so that none grazes the side that it meets.
constexpr float steepest_to_end = 0.89F;
constexpr float flattest_to_corner = 0.4F;
/// A leader to a corner meets the top or bottom this far in, so that it points at a letter.
constexpr float corner_inset = 2;
constexpr float near_corner_cost = 6;
constexpr float far_corner_cost = 9;
/// What the middle of a side costs as the leader turns from meeting it squarely.
constexpr float end_slant_cost = 2;
constexpr float middle_slant_cost = 8;

/// Calls `use(corner, cost)` for each point of the label's edge at which a leader that arrives
/// in this direction looks right. The middles of the sides come cheapest.
void for_each_port(Vec size, Vec direction, const auto& use) {
    const float steepness = std::abs(direction.y);
    const auto port = [&](float x, float y, float cost) {
        use(Vec{direction.x >= 0 ? -x : x - size.x, direction.y >= 0 ? -y : y - size.y}, cost);
    };
    const float inset = lesser(corner_inset, size.x / 2);
    if (steepness < steepest_to_end) {
        port(-leader_standoff, size.y / 2, end_slant_cost * steepness);
    } else {
        port(size.x / 2, 0, 1 + middle_slant_cost * (1 - steepness));
    }
    if (steepness > flattest_to_corner) {
        port(inset, 0, near_corner_cost);
    }
    if (steepness >= steepest_to_end) {
        port(size.x - inset, 0, far_corner_cost);
    }
}

/// Adds the lanes along one ray, with leaders whose last segment has a length within `lengths`.
void add_ray(RaySet& rays, Vec origin, Vec direction, Interval lengths, float cost) {
    const SampleMask open = Sampling{lengths.low, rays.shape.step}.within(lengths) & Sampling::all;
    if (open != 0) {
        for_each_port(rays.shape.size, direction, [&](Vec corner, float port_cost) {
            rays.lanes.push_back(
                {origin, direction, corner, lengths.low, cost + lengths.low + port_cost, open});
        });
    }
}

/// The longest leader that keeps the label within `max_leader` of the marker's edge.
float longest_leader(const ScatterSite& site) {
    const double to_rim = rim_of(site) - site.r;
    return static_cast<float>(std::min(site.max_leader - to_rim - leader_standoff, longest_length));
}

/// The length nearest to `wanted` that shows, and that `max_leader` allows if it can.
float leader_near(float wanted, const ScatterSite& site) {
    return greater(shortest_leader, lesser(wanted, longest_leader(site) - slack));
}

float first_leader(const ScatterSite& site) {
    return leader_near(site.always_leader ? deliberate_leader : shortest_leader, site);
}

RaySet straight_rays(const ScatterSite& site, float step, std::size_t stride, Interval lengths,
                     RayRange range = {}) {
    RaySet rays = empty_rays(site, {Leader::straight, own_gap_share * first_leader(site)}, step);
    rays.lanes.reserve(most_ports * range.count / stride);
    const float cost = base_cost(site) + leader_cost;
    for (std::size_t k = 0; k < range.count; k += stride) {
        const std::size_t i = (range.first + k) % ray_count;
        add_ray(rays, ray_directions[i] * rim_of(site), ray_directions[i], lengths,
                cost + direction_cost(site, ray_directions[i]));
    }
    return rays;
}

/// Adds lanes of one sample each, which put the label at `place` with leaders to several ports.
void add_leaders_to(RaySet& rays, const ScatterSite& site, const Box& place) {
    const Box box = moved(place, Point{} - center_of(site));
    if (distance(Point{}, box) - site.r > std::min(site.max_leader, longest_length)) {
        return;
    }
    // A leader should meet the middle of a side, and squarely.
    const auto add_port = [&](Point port, double facing, double off_middle) {
        const double radius = length(port);
        const auto leader = static_cast<float>(radius) - rim_of(site);
        if (leader > shortest_aimed_leader) {
            const Vec direction = to_vec(port * (1 / radius));
            const auto awkwardness = static_cast<float>(off_middle + 1 - std::abs(facing) / radius);
            rays.lanes.push_back({direction * rim_of(site), direction,
                                  to_vec(Point{box.x0, box.y0} - port), leader,
                                  leader_cost + leader * (1 + awkwardness), 1});
        }
    };
    const Point nearest = nearest_point(box, {});
    add_port(nearest, 0, 0);
    for (const double share : {0.5, 0.25, 0.75, 0.0, 1.0}) {
        if (std::abs(nearest.x) > leader_standoff) {
            const double x = nearest.x - std::copysign(leader_standoff, nearest.x);
            add_port({x, box.y0 + share * box.height()}, x, std::abs(share - 0.5));
        }
        if (nearest.y != 0) {
            add_port({box.x0 + share * box.width(), nearest.y}, nearest.y, std::abs(share - 0.5));
        }
    }
}

RaySet long_rays(const ScatterSite& site, const Box& room, LongRays extent, RayRange range,
                 float shortest) {
    const Point center = center_of(site);
    const auto to_room = static_cast<float>(distance(center, room)) - rim_of(site);
    RaySet rays = straight_rays(
        site, far_step, extent.stride,
        {greater(shortest, to_room), leader_lengths(site, room, extent.farthest).high}, range);
    if (!contains(room, center)) {
        // A small room far away can slip between the rays.
        const Box centers = grown(room, -*site.w / 2, -*site.h / 2);
        add_leaders_to(rays, site, box_around(nearest_point(centers, center), {*site.w, *site.h}));
    }
    return rays;
}

} // namespace

RaySet near_rays(const ScatterSite& site) {
    return straight_rays(site, near_step, near_stride,
                         {first_leader(site), lesser(far_leader, longest_leader(site))});
}

RaySet far_rays(const ScatterSite& site, const Box& room, LongRays extent, RayRange range) {
    return long_rays(site, room, extent, range, far_leader);
}

RaySet plain_leader_rays(const ScatterSite& site, const Box& room, LongRays extent) {
    return long_rays(site, room, extent, {}, leader_near(deliberate_leader, site));
}

RaySet stem_rays(const ScatterSite& site, std::size_t stride) {
    RaySet rays{{{Leader::straight}, {}, rim_of(site), stem_step}, {}};
    const Sampling sampling{shortest_leader, rays.shape.step};
    for (std::size_t i = 0; i < ray_count; i += stride) {
        rays.lanes.push_back({ray_directions[i] * rim_of(site),
                              ray_directions[i],
                              {},
                              sampling.start,
                              0,
                              ~sampling.from(longest_stem)});
    }
    return rays;
}

RaySet bent_rays(const ScatterSite& site, std::span<const Vec> elbows, std::size_t stride) {
    RaySet rays = empty_rays(site, {Leader::bent, own_gap_share * first_leader(site)}, far_step);
    const float longest = lesser(longest_leader(site), farthest_leader);
    for (std::size_t i = 0; i < ray_count; i += stride) {
        const float cost = least_bent_cost(site) + direction_cost(site, ray_directions[i]);
        for (const Vec elbow : elbows) {
            const float radius = std::sqrt(along(elbow, elbow));
            const float stem = radius - rim_of(site);
            const float cosine = along(ray_directions[i], elbow) / radius;
            if (cosine > bend_cosines.low && cosine < bend_cosines.high) {
                add_ray(rays, elbow, ray_directions[i], {shortest_arm, longest - stem},
                        cost + stem + sharpness_cost * (1 - cosine));
            }
        }
    }
    return rays;
}

RaySet pinned_away_rays(const ScatterSite& site) {
    RaySet rays = empty_rays(site, {Leader::straight});
    add_leaders_to(rays, site, pinned_box(site));
    return rays;
}

bool can_have_leader(const ScatterSite& site) {
    return longest_leader(site) > shortest_leader;
}

Interval leader_lengths(const ScatterSite& site, const Box& room, float farthest) {
    const double longest =
        distance(center_of(site), room) + std::max<double>(farthest, farthest_in_heights * *site.h);
    return {first_leader(site), lesser(longest_leader(site), static_cast<float>(longest))};
}

float least_near_cost(const ScatterSite& site) {
    return base_cost(site) + leader_cost + first_leader(site);
}

float least_far_cost(const ScatterSite& site) {
    return base_cost(site) + leader_cost + far_leader;
}

float least_bent_cost(const ScatterSite& site) {
    return base_cost(site) + leader_cost + bend_cost;
}

} // namespace legible::label::scatter
