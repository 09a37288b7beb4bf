// Both curved projections are true to area, on a sphere. Equal Earth is a polynomial in an
// auxiliary latitude (Šavrič, Patterson and Jenny, "The Equal Earth map projection", 2019). Albers
// is a cone through two standard parallels (Snyder, "Map Projections: A Working Manual", 1987,
// chapter 14). Albers USA is three such cones, with the parallels that the US Geological Survey
// uses for the lower 48 states, Alaska and Hawaii; the last two are moved to where Mexico would be.
#include "scale/map_projection.hpp"

#include "scale/transform.hpp"

#include <array>

namespace legible {
namespace {

Point equal_earth(double longitude, double latitude) {
    constexpr double a1 = 1.340264;
    constexpr double a2 = -0.081106;
    constexpr double a3 = 0.000893;
    constexpr double a4 = 0.003796;
    constexpr double m = std::numbers::sqrt3 / 2;
    const double sine = m * std::sin(latitude);
    const double theta = std::asin(sine);
    const double t2 = theta * theta;
    const double t6 = t2 * t2 * t2;
    const double slope = a1 + 3 * a2 * t2 + t6 * (7 * a3 + 9 * a4 * t2);
    return {longitude * std::sqrt(1 - sine * sine) / (m * slope),
            theta * (a1 + a2 * t2 + t6 * (a3 + a4 * t2))};
}

class AlbersCone {
public:
    /// In degrees. `origin` lies on the cone's central meridian, and is drawn `at` that point.
    AlbersCone(Extent parallels, Point origin, Point at, double scale)
        : n_((sine_of(parallels.low) + sine_of(parallels.high)) / 2),
          c_(1 + sine_of(parallels.low) * sine_of(parallels.high)), scale_(scale),
          meridian_(origin.x), apex_{at.x, at.y + radius_at(origin.y)} {}

    Point operator()(Point place) const {
        const double angle = n_ * (place.x - meridian_) * radians_a_degree;
        return apex_ + Point{std::sin(angle), -std::cos(angle)} * radius_at(place.y);
    }

private:
    static double sine_of(double degrees) { return std::sin(degrees * radians_a_degree); }
    double radius_at(double latitude) const {
        return scale_ * std::sqrt(c_ - 2 * n_ * sine_of(latitude)) / n_;
    }

    double n_;
    double c_;
    double scale_;
    double meridian_;
    Point apex_;
};

constexpr double usa_meridian = -96;
/// At its true size, Alaska would be a fifth of the map.
constexpr double alaska_scale = 0.35;

const AlbersCone& cone_of(MapZone zone) {
    static const std::array cones{
        AlbersCone({29.5, 45.5}, {usa_meridian, 23}, {0, 0}, 1),
        AlbersCone({55, 65}, {-154, 58.5}, {-0.248, 0.068}, alaska_scale),
        AlbersCone({8, 18}, {-157, 20}, {-0.118, 0.046}, 1),
    };
    return cones.at(static_cast<std::size_t>(zone));
}

// Longitudes and latitudes: each zone with its coastal waters, and what the insets hide.
constexpr Box lower_48{-128, 23.5, -64, 50.5};
constexpr Box alaska{-189, 50.5, -129, 72};
constexpr Box hawaii{-161, 18.5, -154, 23};
constexpr std::array under_insets{Box{-128, 23.5, -107, 31}, Box{-107, 23.5, -101, 28.5}};

std::optional<MapZone> usa_zone_of(Point place) {
    if (contains(lower_48, place)) {
        const auto hides = [&](const Box& box) { return contains(box, place); };
        return std::ranges::any_of(under_insets, hides) ? std::nullopt
                                                        : std::optional(MapZone::main);
    }
    if (contains(alaska, place)) {
        return MapZone::alaska;
    }
    return contains(hawaii, place) ? std::optional(MapZone::hawaii) : std::nullopt;
}

/// Evenly spaced values, and the one nearest to `bulge`, where a curve reaches furthest.
std::vector<double> samples_of(Extent range, double bulge) {
    constexpr int steps = 64;
    std::vector<double> samples{std::max(range.low, std::min(bulge, range.high))};
    for (int step = 0; step <= steps; ++step) {
        samples.push_back(std::lerp(range.low, range.high, step / double{steps}));
    }
    return samples;
}

} // namespace

MapProjection::MapProjection(Projection kind, double central_meridian)
    : kind_(kind), center_(kind == Projection::albers_usa ? usa_meridian : central_meridian) {
    // Whole turns can then be added to the map's edges without rounding.
    constexpr double steps_a_degree = 64;
    center_ = std::round(center_ * steps_a_degree) / steps_a_degree;
}

bool MapProjection::is_on_globe(Point place) const {
    return place.x >= west() && place.x <= west() + full_turn && is_in_degrees({0, place.y});
}

std::optional<MapZone> MapProjection::zone_of(Point place) const {
    if (kind_ == Projection::albers_usa) {
        return usa_zone_of(place);
    }
    return is_on_globe(place) || !is_curved() ? std::optional(MapZone::main) : std::nullopt;
}

Point MapProjection::project(Point place, MapZone zone) const {
    if (!is_curved()) {
        return place;
    }
    place.y = std::clamp(place.y, -pole_latitude, pole_latitude);
    return kind_ == Projection::albers_usa
               ? cone_of(zone)(place)
               : equal_earth((place.x - center_) * radians_a_degree, place.y * radians_a_degree);
}

double MapProjection::longest_edge() const {
    if (!is_curved()) {
        return HUGE_VAL;
    }
    // Either is then within a tenth of a pixel of its curve, on a map 2,000 pixels wide.
    return kind_ == Projection::albers_usa ? 1 : 1.5;
}

std::optional<Box> MapProjection::bounds_of(Extent longitudes, Extent latitudes) const {
    const std::vector<double> parallels = samples_of(latitudes, 0);
    std::optional<Box> box;
    for (const double longitude : samples_of(longitudes, center_)) {
        for (const double latitude : parallels) {
            if (const std::optional<MapZone> zone = zone_of({longitude, latitude})) {
                const Box point = square_around(project({longitude, latitude}, *zone), 0);
                box = united(box.value_or(point), point);
            }
        }
    }
    return box;
}

std::string curved_projection_name(Projection kind) {
    return kind == Projection::albers_usa ? R"("albers-usa")" : R"("equal-earth")";
}

} // namespace legible
