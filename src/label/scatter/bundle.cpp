#include "label/scatter/bundle.hpp"

namespace legible::label::scatter {
namespace {

/// A group of more shapes than this is worth testing as a whole first.
constexpr std::uint32_t large_group = 24;
/// What a leader keeps from other markers where that costs little.
constexpr float leader_air = 1;

/// Closes stops in every lane, and says whether any was still open.
bool close_stops(Bundle& bundle, const auto& blocked) {
    Stops closed = 0;
    for (std::size_t i = 0; i < lane_count; ++i) {
        const Stops stops = blocked(bundle.rider(i), bundle.ruler(i));
        closed |= bundle.open[i] & stops;
        bundle.open[i] &= ~stops;
    }
    return closed != 0;
}

void spoil_stops(Bundle& bundle, const auto& brushed) {
    for (std::size_t i = 0; i < lane_count; ++i) {
        bundle.airy[i] &= ~brushed(bundle.rider(i), bundle.ruler(i));
    }
}

auto label_meets(const auto& shape) {
    return
        [shape](const Rider& label, Ruler ruler) { return ruler.within(label_on(label, shape)); };
}

auto leader_meets(const auto& shape) {
    return [shape](const Rider& label, Ruler ruler) {
        return ruler.from(leader_limit(tip_in(label.ray, shape)));
    };
}

constexpr Disc widened(const Disc& disc, float margin) {
    return {disc.center, disc.radius + margin};
}

LEGIBLE_VECTORISED void keep_within(Bundle& bundle, Rect room) {
    close_stops(bundle, [room](const Rider& label, Ruler ruler) {
        // A thousandth of a pixel lets a label fill its room exactly.
        const Rect tips =
            padded({room.low - label.body.low, room.high - label.body.high}, {1e-3F, 1e-3F});
        return ~ruler.within(tip_in(label.ray, tips));
    });
}

LEGIBLE_VECTORISED bool avoid(Bundle& bundle, Marker marker, float own_gap) {
    const bool has_leader = bundle.shape.leader != Leader::none;
    if (marker.kin == Marker::Kin::own) {
        return has_leader && close_stops(bundle, label_meets(widened(marker.disc, own_gap)));
    }
    const bool stranger = marker.kin == Marker::Kin::stranger;
    const float gap =
        stranger && !has_leader ? greater(own_gap + slack, marker_spacing) : marker_spacing;
    bool changed = close_stops(bundle, label_meets(widened(marker.disc, gap)));
    spoil_stops(bundle, label_meets(widened(marker.disc, stranger ? air : beside_gap - slack)));
    if (has_leader) {
        spoil_stops(bundle,
                    leader_meets(widened(marker.disc, stranger ? leader_air : -leader_air)));
    }
    if (has_leader && stranger) {
        changed |= close_stops(bundle, leader_meets(widened(marker.disc, slack)));
    }
    return changed;
}

LEGIBLE_VECTORISED bool avoid(Bundle& bundle, Rect box, float /*own_gap*/) {
    bool changed = close_stops(bundle, label_meets(padded(box, obstacle_spacing)));
    if (bundle.shape.leader != Leader::none) {
        changed |= close_stops(bundle, leader_meets(padded(box, {slack, slack})));
    }
    return changed;
}

LEGIBLE_VECTORISED bool avoid(Bundle& bundle, Stroke line, float /*own_gap*/) {
    if (bundle.shape.leader != Leader::none) {
        spoil_stops(bundle, [line](const Rider& label, Ruler ruler) {
            return ruler.from(leader_limit(tip_near(label.ray, line, slack)));
        });
    }
    return close_stops(bundle, [line](const Rider& label, Ruler ruler) {
        return ruler.within(label_on(label, line, obstacle_spacing));
    });
}

LEGIBLE_VECTORISED bool touches_open_stop(const Bundle& bundle, Rect rect) {
    Stops touched = 0;
    for (std::size_t i = 0; i < lane_count; ++i) {
        const Rider label = bundle.rider(i);
        const Ruler ruler = bundle.ruler(i);
        touched |=
            bundle.open[i] & (label_meets(rect)(label, ruler) | leader_meets(rect)(label, ruler));
    }
    return touched != 0;
}

} // namespace

LEGIBLE_VECTORISED Rect reach_of(const Bundle& bundle, const Lanes<Stops>& stops) {
    float left = endless;
    float top = endless;
    float right = -endless;
    float bottom = -endless;
#pragma omp simd reduction(min : left, top) reduction(max : right, bottom)
    for (std::size_t i = 0; i < lane_count; ++i) {
        const float t = bundle.ruler(i).distance(number_of_last(stops[i]));
        const float dx = bundle.direction_x[i] * t;
        const float dy = bundle.direction_y[i] * t;
        const float x = bundle.origin_x[i];
        const float y = bundle.origin_y[i];
        const float unused = stops[i] == 0 ? endless : 0;
        left = lesser(left, x + lesser(dx, 0) + lesser(bundle.corner_x[i], 0) + unused);
        top = lesser(top, y + lesser(dy, 0) + lesser(bundle.corner_y[i], 0) + unused);
        right = greater(right, x + greater(dx, 0) +
                                   greater(bundle.corner_x[i] + bundle.shape.size.x, 0) - unused);
        bottom = greater(bottom, y + greater(dy, 0) +
                                     greater(bundle.corner_y[i] + bundle.shape.size.y, 0) - unused);
    }
    const Rect reach{{left, top}, {right, bottom}};
    const bool has_stems = bundle.shape.leader == Leader::bent && left < endless;
    return has_stems ? hull(reach, {}) : reach;
}

std::size_t carve(Bundle& bundle, const Terrain& terrain, SiteId site, float own_gap) {
    keep_within(bundle, to_rect(terrain.room_for(site), center_of(terrain.site(site))));
    bundle.reach = reach_of(bundle, bundle.open);
    const float margin = greater(air, own_gap + slack);
    std::size_t tests = 1;
    const auto matters = [&](const Rect& bounds, std::uint32_t count) {
        const Rect near = padded(bounds, {margin, margin});
        return meet(near, bundle.reach) && (count < large_group || touches_open_stop(bundle, near));
    };
    terrain.explore(site, matters, [&](const auto& shape) {
        ++tests;
        if (avoid(bundle, shape, own_gap)) {
            bundle.reach = reach_of(bundle, bundle.open);
        }
    });
    return tests;
}

} // namespace legible::label::scatter
