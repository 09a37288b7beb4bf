#pragma once

#include "label/scatter/model/spacing.hpp"

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

namespace legible::label::scatter {

/// An index into a problem's sites.
using SiteId = std::uint32_t;

/// An index into a list of the sites that want labels.
using LabelId = std::uint32_t;

/// A leader's shape; its value is the number of its segments.
enum class Leader : std::uint8_t { none, straight, bent };

/// One place for a label, in the problem's coordinates.
struct Position {
    Box box;
    Leader leader = Leader::none;
    /// The leader's start, its elbow if it has one, and its tip.
    std::array<Point, 3> path{};
    bool relaxed = false;

    std::size_t segments() const { return static_cast<std::size_t>(leader); }

    Box extent() const {
        return leader == Leader::none ? box
                                      : united(box, united(box_between(path[0], path[1]),
                                                           box_between(path[1], path[segments()])));
    }
};

/// For each label, its position if it is placed.
using Positions = std::vector<std::optional<Position>>;

/// A placed label, measured from its own site.
struct Footprint {
    Rect box;
    std::array<Stroke, 2> strokes{};
    std::size_t segments = 0;
    /// Holds the box and the leader, with the spacing that they need.
    Rect extent;
    /// Whether its leader may not underline another label, nor another's leader its label.
    bool forbids_underlines = false;
};

/// A placed label that may be in the way of another site's.
struct Neighbour {
    const Footprint* footprint = nullptr;
    /// Its site, measured from the other.
    Vec offset;
    /// Whether the two markers touch, so that straight leaders cannot help starting close together.
    bool twin = false;
};

inline Neighbour neighbour_of(const ScatterSite& site, const ScatterSite& owner,
                              const Footprint& footprint) {
    const Point offset = center_of(owner) - center_of(site);
    return {&footprint, to_vec(offset),
            footprint.segments == 1 && are_twins(offset, site.r + owner.r)};
}

inline Footprint footprint_of(const Position& position, Point site) {
    Footprint footprint{.box = to_rect(position.box, site),
                        .segments = position.segments(),
                        .extent = padded(to_rect(position.extent(), site), widest_spacing)};
    for (std::size_t i = 0; i < footprint.segments; ++i) {
        footprint.strokes[i] = to_stroke({position.path[i], position.path[i + 1]}, site);
    }
    return footprint;
}

} // namespace legible::label::scatter
