#include "label/scatter/candidates/beside.hpp"

#include "label/scatter/candidates/leaders.hpp"
#include "label/scatter/model/directions.hpp"

namespace legible::label::scatter {
namespace {

/// Within a bubble, a label may sit off the middle by these shares of the room that it has.
constexpr std::array shares_of_play{0.45F, 0.9F};
/// A pin that touches its marker may seem, after rounding, to lie this far inside it.
constexpr double pin_rounding = 1e-6;
/// More than any leader costs, so that a pin with `always_leader` has one if it can.
constexpr auto missing_leader_cost = static_cast<float>(longest_length);

Lane fixed_at(Vec top_left, float cost) {
    return {.origin = {}, .corner = top_left, .cost = cost, .open = 1};
}

/// A place beside the marker: the label's point nearest to it, as fractions of the label's size,
/// and the direction in which that point lies.
struct Anchor {
    Vec direction;
    Vec contact;
    float cost = 0;
};

/// Corners lie 30° from the horizontal: a box has room above and below its letters, and none
/// beside.
constexpr Vec slant{std::numbers::sqrt3_v<float> / 2, 0.5F};

// Imhof's order of preference, except that a chart's labels read best in line with their markers.
// The first sixteen fill one port, which is all that most labels ever look at.
constexpr auto anchors = std::to_array<Anchor>({
    {{1, 0}, {0, 0.5F}, 0},
    {{-1, 0}, {1, 0.5F}, 1},
    {{0, -1}, {0.5F, 1}, 1.5F},
    {{0, 1}, {0.5F, 0}, 2},
    {{slant.x, -slant.y}, {0, 1}, 2.5F},
    {{slant.x, slant.y}, {0, 0}, 2.75F},
    {{-slant.x, -slant.y}, {1, 1}, 3},
    {{-slant.x, slant.y}, {1, 0}, 3.25F},
    {{1, 0}, {0, 0.75F}, 3.5F},
    {{1, 0}, {0, 0.25F}, 3.5F},
    {{-1, 0}, {1, 0.75F}, 3.75F},
    {{-1, 0}, {1, 0.25F}, 3.75F},
    {{0, -1}, {0.25F, 1}, 4},
    {{0, -1}, {0.75F, 1}, 4},
    {{0, 1}, {0.25F, 0}, 4.25F},
    {{0, 1}, {0.75F, 0}, 4.25F},
    {{1, 0}, {0, 1}, 4.5F},
    {{1, 0}, {0, 0}, 4.5F},
    {{-1, 0}, {1, 1}, 4.5F},
    {{-1, 0}, {1, 0}, 4.5F},
    {{0, -1}, {0.375F, 1}, 4.5F},
    {{0, -1}, {0.625F, 1}, 4.5F},
    {{0, 1}, {0.375F, 0}, 4.5F},
    {{0, 1}, {0.625F, 0}, 4.5F},
    {{0, -1}, {0.125F, 1}, 4.5F},
    {{0, -1}, {0.875F, 1}, 4.5F},
    {{0, 1}, {0.125F, 0}, 4.5F},
    {{0, 1}, {0.875F, 0}, 4.5F},
    {{0, -1}, {0, 1}, 4.5F},
    {{0, -1}, {1, 1}, 4.5F},
    {{0, 1}, {0, 0}, 4.5F},
    {{0, 1}, {1, 0}, 4.5F},
});

} // namespace

RaySet inside_rays(const ScatterSite& site) {
    RaySet rays = empty_rays(site, {});
    if (!fits_inside(site)) {
        return rays;
    }
    const Vec half = rays.shape.size * 0.5F;
    rays.lanes.push_back(fixed_at(Vec{} - half, 0));
    const auto radius = static_cast<float>(site.r) - slack;
    for (const float share : shares_of_play) {
        for (std::size_t i = 0; i < ray_count; i += ray_count / 8) {
            // The leading corner is the first to reach the edge.
            const Vec outwards{std::abs(ray_directions[i].x), std::abs(ray_directions[i].y)};
            const float play = tip_in(ray_from(half, outwards), Disc{{}, radius}).high;
            // Nearer the middle is better, and so is straight above or below it.
            const float cost = 2 * share + outwards.x;
            rays.lanes.push_back(fixed_at(ray_directions[i] * (share * play) - half, cost));
        }
    }
    return rays;
}

RaySet beside_rays(const ScatterSite& site) {
    const std::optional<float> gap = gap_beside(site);
    if (!gap) {
        return {};
    }
    RaySet rays = empty_rays(site, {Leader::none, *gap});
    const float radius = static_cast<float>(site.r) + *gap;
    rays.lanes.reserve(anchors.size());
    for (const Anchor& anchor : anchors) {
        const Vec contact{anchor.contact.x * rays.shape.size.x,
                          anchor.contact.y * rays.shape.size.y};
        const float cost = base_cost(site) + anchor.cost + direction_cost(site, anchor.direction);
        rays.lanes.push_back(fixed_at(anchor.direction * radius - contact, cost));
    }
    return rays;
}

RaySet pinned_beside_rays(const ScatterSite& site) {
    RaySet rays = empty_rays(site, {});
    const Point center = center_of(site);
    const Box box = pinned_box(site);
    const double gap = distance(center, box) - site.r;
    const Point farthest{std::max(center.x - box.x0, box.x1 - center.x),
                         std::max(center.y - box.y0, box.y1 - center.y)};
    const bool covers_center = overlap(box, square_around(center, 0));
    const bool beside = gap > -pin_rounding &&
                        gap <= std::min<double>(adjacent_gap, site.max_leader) && !covers_center;
    if (beside || (site.inside && length(farthest) <= site.r)) {
        rays.shape.attachment.own_gap = static_cast<float>(std::max(gap, 0.0));
        rays.lanes.push_back(
            fixed_at(to_vec(*site.pin - center), site.always_leader ? missing_leader_cost : 0));
    }
    return rays;
}

std::optional<float> gap_beside(const ScatterSite& site) {
    if (site.always_leader && can_have_leader(site)) {
        return std::nullopt;
    }
    return static_cast<float>(std::min(rim_of(site) - site.r + beside_gap, site.max_leader));
}

} // namespace legible::label::scatter
