#pragma once

#include "geometry/ring.hpp"
#include "layout/promise.hpp"

// The gallery's shapes, and ways to ask a map where they are.
namespace legible::testing {

inline Mark countries(Label label = {}) {
    static const Shapes all = read_shapes(LEGIBLE_SOURCE_DIR "/gallery/data/countries-110m.json");
    return shape(all, {.label = std::move(label), .object = "countries"});
}

inline Mark states(Label label = {}) {
    static const Shapes all = read_shapes(LEGIBLE_SOURCE_DIR "/gallery/data/states-10m.json");
    return shape(all, {.label = std::move(label), .object = "states"});
}

inline std::vector<scene::Shape> regions_of(const Figure& figure) {
    std::vector<scene::Shape> regions = items_of<scene::Shape>(figure);
    std::erase_if(regions, [](const scene::Shape& region) { return region.fill.alpha == 0; });
    return regions;
}

inline std::vector<Segment> edges_of(const scene::Shape& region) {
    std::vector<Segment> edges;
    auto next = region.path.points.begin();
    Point start;
    for (const scene::Path::Verb verb : region.path.verbs) {
        if (verb == scene::Path::Verb::move) {
            start = *next++;
        } else {
            const Point from = next[-1];
            edges.push_back({from, verb == scene::Path::Verb::close ? start : *next++});
        }
    }
    return edges;
}

/// The index among `regions_of` of the first region that holds the point; none at sea.
inline std::optional<std::size_t> region_at(std::span<const scene::Shape> regions, Point point) {
    for (std::size_t i = 0; i < regions.size(); ++i) {
        const auto crossings =
            std::ranges::count_if(edges_of(regions[i]), [&](const Segment& edge) {
                return cross(edge, {point, {-1e4, point.y + 0.123}});
            });
        if (crossings % 2 == 1) {
            return i;
        }
    }
    return std::nullopt;
}

inline Box map_bounds(const Figure& figure) {
    std::vector<Point> corners;
    for (const scene::Shape& region : regions_of(figure)) {
        corners.insert(corners.end(), region.path.points.begin(), region.path.points.end());
    }
    return bounds(corners);
}

inline Mark dots_at(const std::vector<double>& longitudes, const std::vector<double>& latitudes,
                    Label label = {}) {
    return dot(Table().add("x", longitudes).add("y", latitudes),
               {.x = "x", .y = "y", .label = std::move(label)});
}

/// Of the first group of dots.
inline Point dot_center(const Figure& figure, std::size_t index) {
    const scene::Dot dot = items_of<scene::Dots>(figure).at(0).dots.at(index);
    return {dot.x, dot.y};
}

} // namespace legible::testing
