#pragma once

#include "scene/scene.hpp"

#include <algorithm>
#include <numeric>

// What `draw` asks of each value before a device may see it.
namespace legible::render {

/// In CSS pixels: no stroke is wider, and no dot or letter larger.
inline constexpr double largest_feature = 2000;

inline bool has_area(const Box& box) {
    return box.x1 > box.x0 && box.y1 > box.y0;
}

/// With its corners in order and infinities pulled in; empty if it holds a NaN.
inline Box cut_to(const Box& box, const Box& limit) {
    if (std::isnan(box.x0) || std::isnan(box.y0) || std::isnan(box.x1) || std::isnan(box.y1)) {
        return {};
    }
    return intersection(box_between({box.x0, box.y0}, {box.x1, box.y1}), limit);
}

/// Transparent when it has no width, and solid when its dashes make no sense or are too fine to
/// see.
inline scene::Stroke checked(scene::Stroke stroke) {
    constexpr double finest_period = 0.5;
    constexpr double longest_period = 1e6;
    if (std::isnan(stroke.width) || stroke.width <= 0 || stroke.color.alpha == 0) {
        return {transparent, 0};
    }
    stroke.width = std::min(stroke.width, largest_feature);
    const double period = std::accumulate(stroke.dash.begin(), stroke.dash.end(), 0.0);
    const bool sensible =
        period >= finest_period && period <= longest_period && std::ranges::min(stroke.dash) >= 0;
    if (!sensible) {
        stroke.dash.clear();
    }
    return stroke;
}

inline bool is_well_formed(const scene::Path& path) {
    std::size_t points = 0;
    for (const scene::Path::Verb verb : path.verbs) {
        points += scene::point_count(verb);
    }
    return points == path.points.size() && points > 0 &&
           path.verbs.front() == scene::Path::Verb::move;
}

inline bool is_well_formed(const scene::Bitmap& bitmap) {
    return bitmap.width > 0 && bitmap.height > 0 &&
           bitmap.pixels.size() ==
               static_cast<std::size_t>(bitmap.width) * static_cast<std::size_t>(bitmap.height);
}

} // namespace legible::render
