#include "label/scatter/candidates/ray_set.hpp"

#include "label/scatter/model/directions.hpp"

namespace legible::label::scatter {
namespace {

/// Lying beside a bubble rather than in it.
constexpr float outside_cost = 6;
/// Lying opposite the side that the site prefers.
constexpr float contrary_cost = 24;

} // namespace

RaySet empty_rays(const ScatterSite& site, Attachment attachment, float step) {
    return {{attachment, to_vec({*site.w, *site.h}), rim_of(site), step}, {}};
}

bool fits_inside(const ScatterSite& site) {
    const double diameter = 2 * (site.r - slack);
    return site.inside && !site.always_leader && diameter > length({*site.w, *site.h});
}

float base_cost(const ScatterSite& site) {
    return fits_inside(site) ? outside_cost : 0;
}

float direction_cost(const ScatterSite& site, Vec direction) {
    if (site.direction == Direction::any) {
        return 0;
    }
    // Directions are numbered from 1 and anticlockwise from the right; the rays run clockwise.
    const std::size_t eighths = (9 - static_cast<std::size_t>(site.direction)) % 8;
    const float agreement = along(ray_directions[eighths * ray_count / 8], direction);
    return contrary_cost * std::sqrt(greater(0, 1 - agreement) / 2);
}

Box pinned_box(const ScatterSite& site) {
    return box_at(*site.pin, {*site.w, *site.h});
}

} // namespace legible::label::scatter
