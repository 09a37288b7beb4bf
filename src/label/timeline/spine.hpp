#pragma once

#include "geometry/orientation.hpp"

#include <optional>
#include <span>
#include <string_view>
#include <vector>

namespace legible::label::timeline {

/// The line that a timeline's events lie on, and the room around it. Beside a spine, x is the
/// canvas coordinate along it, and y the distance to its front: up, or to the right.
struct Spine {
    ResolvedOrientation orientation;
    Extent along;
    /// The room across it, for both sides together.
    double depth = 0;
    /// How far dots and bars reach from it.
    double clearance = 0;
    /// False when lanes of spans lie behind it.
    bool has_back = true;
    /// Whether leaders are to take as little room as they can, at some cost in clarity.
    bool cramped = false;

    /// A label's extents along the spine and across it.
    Size turned(Size size) const {
        return orientation.horizontal ? size : Size{size.height, size.width};
    }

    /// On the canvas, with the spine at the coordinate `across`.
    Point on_canvas(Point point, double across) const {
        return orientation.point(orientation.horizontal ? across - point.y : across + point.y,
                                 point.x);
    }
    Box on_canvas(const Box& box, double across) const {
        return box_between(on_canvas(Point{box.x0, box.y0}, across),
                           on_canvas(Point{box.x1, box.y1}, across));
    }
};

/// The label of an event on a spine. Labels come in the order of their positions.
struct EventLabel {
    double position = 0;
    Size size;
    std::size_t lines = 1;
    double priority = 0;
    /// Only for the report.
    std::string_view text{};
};

/// A label's place beside a spine.
struct Place {
    Box box;
    std::vector<Point> leader{};
};

/// One for each label, but for those that have no room.
using Places = std::vector<std::optional<Place>>;

/// From the back of what lies beside the spine to its front.
inline Extent reach_of(const Places& places, const Spine& spine) {
    Extent reach{-spine.clearance, spine.clearance};
    for (const std::optional<Place>& place : places) {
        if (place) {
            reach.include(place->box.y0);
            reach.include(place->box.y1);
        }
    }
    return reach;
}

} // namespace legible::label::timeline
