#pragma once

#include "geometry/extent.hpp"
#include "geometry/point.hpp"

#include <optional>
#include <span>
#include <vector>

// Points here are longitude and latitude, in degrees. A map shows one turn of the globe, eastwards
// from the meridian `west`.
namespace legible {

inline constexpr double full_turn = 360;
inline constexpr double half_turn = 180;
inline constexpr double pole_latitude = 90;

enum class PathKind { line, ring };

/// Whether the point could be a longitude and a latitude, though rounding took it past a pole.
bool is_in_degrees(Point point);
/// The point, moved onto a pole or the antimeridian if only rounding keeps it off.
Point without_rounding(Point point);

/// The same meridian within the map. A longitude on either edge stays there.
double wrapped_longitude(double longitude, double west);

/// The path with longitudes that run on past ±180 where it crosses the antimeridian. A ring comes
/// back to its first point, or to a turn from there if it goes round a pole.
std::vector<Point> unwrapped(std::span<const Point> path, PathKind kind);

/// The pieces of an unwrapped line within the map.
std::vector<std::vector<Point>> cut_line(std::span<const Point> line, double west);
/// The same for a ring. Nothing if it winds round the globe more than once.
std::optional<std::vector<std::vector<Point>>> cut_ring(std::vector<Point> ring, double west);

/// The shortest range of longitudes that holds all of these; a full turn if they leave no gap.
Extent shortest_cover(std::vector<Extent> ranges);

} // namespace legible
