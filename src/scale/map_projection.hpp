#pragma once

#include "geometry/antimeridian.hpp"
#include "geometry/box.hpp"

#include <legible/scales.hpp>

namespace legible {

/// A part of a map that has a projection of its own.
enum class MapZone { main, alaska, hawaii };

/// Whether the projection bends meridians or parallels, so that x and y each depend on both.
constexpr bool is_curved(Projection kind) {
    return kind == Projection::equal_earth || kind == Projection::albers_usa;
}

/// Takes longitudes and latitudes to the plane that a map's two axes then scale. Where it is not
/// curved, that plane is the degrees themselves.
class MapProjection {
public:
    /// Albers USA has a central meridian of its own.
    MapProjection(Projection kind, double central_meridian);

    Projection kind() const { return kind_; }
    bool is_curved() const { return legible::is_curved(kind_); }
    /// The meridian at the map's left edge, where shapes are cut.
    double west() const { return center_ - half_turn; }

    /// A mark's longitude, as the map has it: 182 for -178, if it is centred on Fiji.
    double wrapped(double longitude) const {
        const bool wraps = (center_ != 0 || is_curved()) && std::abs(longitude) <= full_turn;
        return wraps ? wrapped_longitude(longitude, west()) : longitude;
    }

    // These take wrapped longitudes.

    bool is_on_globe(Point place) const;
    /// Nothing for a place that the map does not show.
    std::optional<MapZone> zone_of(Point place) const;
    /// North is up, and a curved plane is in radii of the globe.
    Point project(Point place, MapZone zone) const;
    /// A place that the map does not show goes where the main zone would have it.
    Point project(Point place) const {
        return project(place, zone_of(place).value_or(MapZone::main));
    }
    /// The most degrees that an edge may span and still look as it should when drawn straight.
    double longest_edge() const;
    /// The box round what is shown of these longitudes and latitudes; nothing if none of it is.
    std::optional<Box> bounds_of(Extent longitudes, Extent latitudes) const;

private:
    Projection kind_;
    double center_;
};

/// As in JSON, in quotes.
std::string curved_projection_name(Projection kind);

} // namespace legible
