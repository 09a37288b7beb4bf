#pragma once

#include "mark/parts/label_request.hpp"
#include "scale/position_scale.hpp"

#include <legible/report.hpp>

namespace legible {

/// A box that labels keep off.
struct Solid {
    Box box;
    /// If it has a colour, the label of a point that lies on it may lie on it too.
    std::optional<Color> fill{};
};

/// What marks yield, in canvas pixels.
struct Artwork {
    /// Labels keep off the dots and polylines among these without being told.
    std::vector<scene::Item> items;
    /// Whatever else labels must keep off.
    std::vector<std::vector<Point>> edges;
    std::vector<Solid> solids;
    std::vector<LabelRequest> labels;
    /// For the boundary labels of every mark in the panel.
    LeaderCost leader_cost;
    /// Problems that a mark solved itself, for the report.
    std::vector<Labeling> labelings;
};

/// Where one mark draws.
struct Canvas {
    Box frame;
    const PositionScale& x;
    const PositionScale& y;
    Artwork& art;

    Point point(double x_value, double y_value) const { return {x(x_value), y(y_value)}; }
    void add_solid(const Box& box, std::optional<Color> fill = {}) const {
        art.solids.push_back({box, fill});
    }
    /// A crisp level or upright line that labels keep off.
    void add_rule(Point from, Point to, const scene::Stroke& stroke) const {
        art.items.emplace_back(scene::Rule{from, to, stroke});
        art.edges.push_back({from, to});
    }
};

} // namespace legible
