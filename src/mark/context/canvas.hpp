#pragma once

#include "mark/labels/subject.hpp"
#include "scale/position_scale.hpp"
#include "scene/scene.hpp"

#include <functional>
#include <span>

namespace legible {

/// A frame, and the scales that fill it.
struct Viewport {
    Box frame;
    const PositionScale& x;
    const PositionScale& y;

    /// Set for a map in degrees.
    const std::optional<MapProjection>& map() const { return x.domain().hints().map; }
    bool is_curved() const { return map() && map()->is_curved(); }

    /// The one place where a pair of values, such as a longitude and a latitude, becomes pixels.
    Point point(double x_value, double y_value) const {
        return from_plane(is_curved() ? map()->project({x_value, y_value})
                                      : Point{x_value, y_value});
    }
    /// For a point that has been projected.
    Point from_plane(Point plane) const { return {x(plane.x), y(plane.y)}; }
};

/// A box that labels keep off.
struct Solid {
    Box box;
    /// If it has a colour, the label of a point that lies on it may lie on it too.
    std::optional<Color> fill{};
};

/// What a leader costs beyond its length, in pixels.
using LeaderCost = std::function<double(std::span<const Point>)>;

/// What a mark draws, in canvas pixels.
struct MarkContents {
    /// Labels keep off the dots and polylines among these without being told.
    std::vector<scene::Item> items;
    /// Where the items of what is highlighted start.
    std::optional<std::size_t> first_raised;
    /// Whatever else labels must keep off.
    std::vector<std::vector<Point>> edges;
    std::vector<Solid> solids;
    /// For the boundary labels of every mark in the panel; may be empty.
    LeaderCost leader_cost;
};

/// Where one mark draws.
struct Canvas : Viewport {
    /// What the mark's labels leave to it, if its subject makes that a question.
    const MarkRoom& room;
    MarkContents& contents;
    std::stop_token stop{};

    /// Throws once the layout is cancelled.
    void add(scene::Item item) const {
        check_not_cancelled(stop);
        contents.items.push_back(std::move(item));
    }
    /// What the mark adds from here on is highlighted, and lies over what later marks mute too.
    void raise() const {
        contents.first_raised = contents.first_raised.value_or(contents.items.size());
    }
    void add_solid(const Box& box, std::optional<Color> fill = {}) const {
        contents.solids.push_back({box, fill});
    }
    /// A crisp horizontal or vertical line that labels keep off.
    void add_rule(Point from, Point to, const scene::Stroke& stroke) const {
        add(scene::Rule{from, to, stroke});
        contents.edges.push_back({from, to});
    }
};

} // namespace legible
