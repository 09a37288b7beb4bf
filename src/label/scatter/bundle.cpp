#include "label/scatter/bundle.hpp"

namespace legible::label::scatter {
namespace {

/// A group of more shapes than this is worth testing as a whole first.
constexpr std::uint32_t large_group = 24;

/// Takes what a clash rules out from one word of each lane.
class Strike {
public:
    Strike(const Bundle& bundle, Lanes<Stops>& stops) : bundle_(&bundle), stops_(&stops) {}

    void label(const auto& rule) {
        strike([&](std::size_t i) { return bundle_->ruler(i).within(rule(bundle_->rider(i))); });
    }

    void leader(const auto& rule) {
        strike([&](std::size_t i) { return bundle_->ruler(i).from(rule(bundle_->rider(i).ray)); });
    }

    void all_but(const auto& rule) {
        strike([&](std::size_t i) { return ~bundle_->ruler(i).within(rule(bundle_->rider(i))); });
    }

private:
    void strike(const auto& blocked) {
        Lanes<Stops> left;
        for_lanes([&](std::size_t i) { left[i] = (*stops_)[i] & ~blocked(i); });
        *stops_ = left;
    }

    const Bundle* bundle_;
    Lanes<Stops>* stops_;
};

LEGIBLE_VECTORISED void keep_within(Bundle& bundle, Rect room, Rect frame) {
    Strike close(bundle, bundle.open);
    close.all_but([room](const Rider& label) { return label_in(label, room); });
    if (bundle.shape.stance.has_leader()) {
        close.all_but([frame](const Rider& label) { return tip_in(label.ray, frame); });
    }
}

/// Returns whether it closed a stop.
template <class Shape>
LEGIBLE_VECTORISED bool avoid(Bundle& bundle, Shape shape) {
    const Lanes<Stops> before = bundle.open;
    Strike close(bundle, bundle.open);
    clash(shape, bundle.shape.stance, close);
    Strike spoil(bundle, bundle.airy);
    brush(shape, bundle.shape.stance, spoil);
    return bundle.open != before;
}

LEGIBLE_VECTORISED bool touches_open_stop(const Bundle& bundle, Rect rect) {
    Lanes<Stops> untouched = bundle.open;
    Strike touch(bundle, untouched);
    clash(BoxObstacle{rect}, bundle.shape.stance, touch);
    return untouched != bundle.open;
}

/// Folds the lanes in halves, which vectorises where a running minimum would not.
template <std::size_t Count>
float least(const std::array<float, Count>& values) {
    if constexpr (Count == 1) {
        return values[0];
    } else {
        std::array<float, Count / 2> folded;
        for (std::size_t i = 0; i < folded.size(); ++i) {
            folded[i] = lesser(values[i], values[i + folded.size()]);
        }
        return least(folded);
    }
}

/// The shadow that the open stops, with their leaders, cast on a line through the site.
Interval shadow(const Bundle& bundle, Vec line) {
    const Vec size{line.x * bundle.shape.size.x, line.y * bundle.shape.size.y};
    const Interval body{lesser(size.x, 0) + lesser(size.y, 0),
                        greater(size.x, 0) + greater(size.y, 0)};
    const float stem = bundle.shape.stance.leader == Leader::bent ? 0 : endless;
    Lanes<float> lows;
    Lanes<float> negated_highs;
    for (std::size_t i = 0; i < lane_count; ++i) {
        const float t = bundle.ruler(i).distance(number_of_last(bundle.open[i]));
        const float travel = along(line, {bundle.direction_x[i], bundle.direction_y[i]}) * t;
        const float origin = along(line, {bundle.origin_x[i], bundle.origin_y[i]});
        const float corner = along(line, {bundle.corner_x[i], bundle.corner_y[i]});
        const float low = origin + lesser(travel, 0) + lesser(corner + body.low, 0);
        const float high = origin + greater(travel, 0) + greater(corner + body.high, 0);
        lows[i] = bundle.open[i] == 0 ? endless : lesser(low, stem);
        negated_highs[i] = bundle.open[i] == 0 ? endless : lesser(-high, stem);
    }
    return {least(lows), -least(negated_highs)};
}

} // namespace

LEGIBLE_VECTORISED Reach reach_of(const Bundle& bundle) {
    const Vec axis = bundle.reach.axis;
    const Interval x = shadow(bundle, {1, 0});
    const Interval y = shadow(bundle, {0, 1});
    return {{{x.low, y.low}, {x.high, y.high}}, axis, shadow(bundle, {-axis.y, axis.x})};
}

std::size_t carve(Bundle& bundle, const Terrain& terrain, SiteId site) {
    const Point center = center_of(terrain.site(site));
    keep_within(bundle, to_rect(terrain.room_for(site), center),
                to_rect(grown(terrain.frame(), slack / 4), center));
    bundle.reach = reach_of(bundle);
    const float gap = bundle.shape.stance.own_gap + slack;
    const Vec margin{greater(level_marker_air, gap), greater(marker_air, gap)};
    std::size_t tests = 1;
    const auto matters = [&](const Rect& bounds, std::uint32_t count) {
        const Rect near = padded(bounds, margin);
        return bundle.reach.meets(near) && (count < large_group || touches_open_stop(bundle, near));
    };
    terrain.explore(site, matters, [&](const auto& shape) {
        ++tests;
        if (avoid(bundle, shape)) {
            bundle.reach = reach_of(bundle);
        }
    });
    return tests;
}

} // namespace legible::label::scatter
