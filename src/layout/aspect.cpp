#include "layout/aspect.hpp"

namespace legible {
namespace {

/// What an axis must hold: its values, in units that are alike on both axes, and some pixels.
struct Demand {
    double units = 0;
    double pixels = 0;
};

Extent shown_extent(const AxisDomain& axis) {
    const Extent& fixed = axis.fixed();
    return {std::isinf(fixed.low) ? axis.extent().low : fixed.low,
            std::isinf(fixed.high) ? axis.extent().high : fixed.high};
}

Demand demand_of(const AxisDomain& axis) {
    const Extent shown = shown_extent(axis);
    const ScaleHints& hints = axis.hints();
    return {transformed(axis.type(), shown.high) - transformed(axis.type(), shown.low),
            (std::isinf(axis.fixed().low) ? hints.room_below : 0) +
                (std::isinf(axis.fixed().high) ? hints.room_above : 0)};
}

struct Demands {
    Demand x;
    Demand y;
};

std::optional<Demands> demands_of(const Panel& panel) {
    const Projection projection = panel.x->hints().projection;
    if (projection == Projection::automatic) {
        return std::nullopt;
    }
    Demands demands{demand_of(*panel.x), demand_of(*panel.y)};
    if (projection == Projection::equirectangular) {
        // Shapes are true at the middle latitude. The bound keeps a polar map from vanishing.
        const Extent latitudes = shown_extent(*panel.y);
        demands.x.units *=
            std::max(0.1, std::cos((latitudes.low + latitudes.high) / 2 * radians_a_degree));
    }
    // Points in one row or column have no shape to keep.
    const double ratio = demands.x.units / demands.y.units;
    return demands.x.units > 0 && ratio > 1e-3 && ratio < 1e3 ? std::optional(demands)
                                                              : std::nullopt;
}

void tie_axes(Panel& panel, Projection asked) {
    Projection& projection = panel.x->hints().projection;
    projection = asked == Projection::automatic ? projection : asked;
    if (projection == Projection::automatic) {
        return;
    }
    for (AxisDomain* axis : {panel.x, panel.y}) {
        if (axis->type() != ScaleType::linear && axis->type() != ScaleType::mercator) {
            throw Error("a map needs plain numbers on both axes", axis->name());
        }
        axis->hints().hidden = true;
        axis->hints().round_ends = false;
        axis->hints().zero = false;
    }
}

/// For a curved map, the sides of the box round its domains, where those are fixed.
Box fixed_on_plane(const Panel& panel, const MapProjection& map) {
    Box fixed{panel.x->fixed().low, panel.y->fixed().low, panel.x->fixed().high,
              panel.y->fixed().high};
    if (!panel.x->is_clipped() && !panel.y->is_clipped()) {
        return fixed;
    }
    const auto degrees = [](const AxisDomain& axis, Extent whole) {
        const Extent shown = shown_extent(axis);
        return Extent{std::isinf(shown.low) ? whole.low : std::max(shown.low, whole.low),
                      std::isinf(shown.high) ? whole.high : std::min(shown.high, whole.high)};
    };
    const std::optional<Box> plane =
        map.bounds_of(degrees(*panel.x, {map.west(), map.west() + full_turn}),
                      degrees(*panel.y, {-pole_latitude, pole_latitude}));
    if (!plane) {
        throw Error("the projection shows none of these longitudes and latitudes",
                    panel.x->is_clipped() ? "x.domain" : "y.domain");
    }
    for (const auto side : {&Box::x0, &Box::y0, &Box::x1, &Box::y1}) {
        fixed.*side = std::isinf(fixed.*side) ? fixed.*side : (*plane).*side;
    }
    return fixed;
}

} // namespace

void apply_projection(std::deque<Panel>& panels, Projection asked) {
    // Panels share axes, so all are read before any is changed.
    std::vector<Box> fixed;
    for (Panel& panel : panels) {
        tie_axes(panel, asked);
        if (is_curved(asked)) {
            fixed.push_back(fixed_on_plane(panel, *panel.x->hints().map));
        }
    }
    for (std::size_t i = 0; i < fixed.size(); ++i) {
        panels[i].x->move_to_plane({fixed[i].x0, fixed[i].x1});
        panels[i].y->move_to_plane({fixed[i].y0, fixed[i].y1});
    }
}

Box fitted_to_projection(const Panel& panel, const Box& room) {
    const std::optional<Demands> demands = demands_of(panel);
    if (!demands) {
        return room;
    }
    const auto& [x, y] = *demands;
    const double scale =
        std::min((room.width() - x.pixels) / x.units, (room.height() - y.pixels) / y.units);
    return scale > 0 ? intersection(room, box_around(room.center(), {x.units * scale + x.pixels,
                                                                     y.units * scale + y.pixels}))
                     : room;
}

std::optional<double> projected_height(const Panel& panel, double width) {
    constexpr double tallest = 1.25; // Times the width; a taller map gets narrower instead.
    const std::optional<Demands> demands = demands_of(panel);
    if (!demands) {
        return std::nullopt;
    }
    const auto& [x, y] = *demands;
    return std::min((width - x.pixels) * y.units / x.units + y.pixels, tallest * width);
}

} // namespace legible
