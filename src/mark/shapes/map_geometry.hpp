#pragma once

#include "data/features.hpp"
#include "mark/context/context.hpp"

namespace legible {

/// A feature on the plane that the map's axes scale.
struct PlaneFeature {
    /// To be filled by the nonzero rule: outlines run one way round, and holes the other.
    std::vector<std::vector<Point>> rings{};
    /// If the feature was cut, the stretches of its rings that are real borders.
    std::optional<std::vector<std::vector<Point>>> borders{};
    std::vector<std::vector<Point>> lines{};
    std::vector<Point> points{};
    /// Whether it has parts that the projection does not show.
    bool lost_parts = false;

    bool empty() const { return rings.empty() && lines.empty() && points.empty(); }
};

struct PlaneFeatures {
    std::vector<PlaneFeature> features{};
    /// Of all that is shown, before it was projected and after. Unset if nothing is.
    std::optional<Box> given_bounds{};
    std::optional<Box> plane_bounds{};
};

/// Cuts the features at the edge of the chart's map, and projects them. Without a map in degrees
/// they keep their coordinates.
PlaneFeatures features_on_plane(std::span<const data::Geometry> geometries,
                                const MarkContext& context);

enum class Resampling { none, long_edges };

/// How many points it takes, besides its own, to bend a path as the projection does.
std::size_t added_points(std::span<const Point> path, const MapProjection& map);

/// The pieces of a line through places that the map shows.
std::vector<std::vector<Point>> line_on_plane(std::span<const Point> places,
                                              const MapProjection& map, Resampling resampling);

} // namespace legible
