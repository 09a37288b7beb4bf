#pragma once

#include "mark/parts/label_request.hpp"
#include "mark/parts/position.hpp"

namespace legible {

/// The line that a timeline's events lie on, and the room around it. Beside a spine, x is the
/// canvas coordinate along it, and y the distance to its front: up, or to the right.
struct Spine {
    Bearing bearing;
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
    Size turned(Size size) const { return bearing.level ? size : Size{size.height, size.width}; }

    /// On the canvas, with the spine at the coordinate `across`.
    Point on_canvas(Point point, double across) const {
        return bearing.point(bearing.level ? across - point.y : across + point.y, point.x);
    }
    Box on_canvas(const Box& box, double across) const {
        return box_between(on_canvas(Point{box.x0, box.y0}, across),
                           on_canvas(Point{box.x1, box.y1}, across));
    }
};

/// A label's place beside a spine.
struct Berth {
    Box box;
    std::vector<Point> leader{};
    typeset::Align align = typeset::Align::left;
};

/// One for each label, but for those that have no room.
using Berths = std::vector<std::optional<Berth>>;

/// From the back of what lies beside the spine to its front.
inline Extent reach_of(const Berths& berths, const Spine& spine) {
    Extent reach{-spine.clearance, spine.clearance};
    for (const std::optional<Berth>& berth : berths) {
        if (berth) {
            reach.include(berth->box.y0);
            reach.include(berth->box.y1);
        }
    }
    return reach;
}

/// Where along the spine a label's event is. Labels come in that order.
inline double station_of(const LabelRequest& label, const Spine& spine) {
    return spine.bearing.along(label.anchor.x, label.anchor.y);
}

} // namespace legible
