#pragma once

#include "layout/inspect.hpp"

#include <fmt/core.h>

// The colours of what a figure shows, in the order that they are painted.
namespace legible::testing {

inline const std::string first_color = "#2b77c0";
inline const std::string second_color = "#ffa90e";
inline const std::string muted_color = "#c7c7c7";

/// Those of the legend are among them, before the plot's.
inline Texts dot_colors(const Figure& figure) {
    Texts colors;
    for (const scene::Dots& group : items_of<scene::Dots>(figure)) {
        for (const scene::Dot& dot : group.dots) {
            colors.push_back(hex_of(dot.fill));
        }
    }
    return colors;
}

inline Texts line_colors(const Figure& figure) {
    Texts colors;
    for (const scene::Polyline& line : items_of<scene::Polyline>(figure)) {
        colors.push_back(hex_of(line.stroke.color));
    }
    return colors;
}

/// Of rectangles or shapes.
template <class Item>
Texts fill_colors(const Figure& figure) {
    Texts colors;
    for (const Item& item : items_of<Item>(figure)) {
        colors.push_back(hex_of(item.fill));
    }
    return colors;
}

/// A chart of four towns in two regions, with those keys and marks.
inline std::string towns(std::string_view keys, std::string_view marks) {
    return fmt::format(R"({{{}{} "marks": [{}], "data": {{"x": [1, 2, 3, 4], "y": [2, 5, 3, 9],
        "town": ["Oslo", "Lima", "Bern", "Quito"], "year": [2015, 2025, 2015, 2025],
        "region": ["North", "South", "North", "South"]}}}})",
                       keys, keys.empty() ? "" : ",", marks);
}

inline std::string dots_by(std::string_view column) {
    return fmt::format(R"({{"type": "dot", "x": "x", "y": "y", "color": "{}"}})", column);
}

} // namespace legible::testing
