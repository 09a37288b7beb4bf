#pragma once

#include "label/scatter/spacing.hpp"

#include <array>
#include <cstdint>

namespace legible::label::scatter {

/// An index into a problem's sites.
using SiteId = std::uint32_t;

/// A leader's shape; its value is the number of its segments.
enum class Leader : std::uint8_t { none, straight, bent };

/// One place for a label, in the problem's coordinates.
struct Position {
    Box box;
    Leader leader = Leader::none;
    /// The leader's start, its elbow if it has one, and its tip.
    std::array<Point, 3> path{};
    /// How much worse than ideal it looks, in pixels of leader.
    float cost = 0;

    std::size_t segments() const { return static_cast<std::size_t>(leader); }

    Box extent() const {
        return leader == Leader::none ? box
                                      : united(box, united(box_between(path[0], path[1]),
                                                           box_between(path[1], path[segments()])));
    }
};

/// A placed label as another site sees it.
struct Neighbour {
    Rect box;
    std::array<Stroke, 2> strokes{};
    std::size_t segments = 0;
    /// Whether the two markers touch, so that their leaders cannot help starting close together.
    bool twin = false;
};

inline Neighbour seen_from(const ScatterSite& viewer, const ScatterSite& owner,
                           const Position& position) {
    const Point site = center_of(viewer);
    Neighbour neighbour{.box = to_rect(position.box, site), .segments = position.segments()};
    for (std::size_t i = 0; i < neighbour.segments; ++i) {
        neighbour.strokes[i] = to_stroke({position.path[i], position.path[i + 1]}, site);
    }
    neighbour.twin = position.leader == Leader::straight && are_twins(viewer, owner);
    return neighbour;
}

} // namespace legible::label::scatter
