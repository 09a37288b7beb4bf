#include "harness/random.hpp"
#include "scale/map_projection.hpp"
#include "scale/transform.hpp"

#include <doctest/doctest.h>

namespace legible {
namespace {

constexpr double small_step = 1e-4;

/// The area of a small cell on the map, over its area on a unit sphere.
double area_scale(const MapProjection& map, Point place) {
    const Point at = map.project(place);
    const double drawn = cross_product(map.project(place + Point{small_step, 0}) - at,
                                       map.project(place + Point{0, small_step}) - at);
    return drawn /
           (std::pow(small_step * radians_a_degree, 2) * std::cos(place.y * radians_a_degree));
}

double scale_along_parallel(const MapProjection& map, Point place) {
    return distance(map.project(place), map.project(place + Point{small_step, 0})) /
           (small_step * radians_a_degree * std::cos(place.y * radians_a_degree));
}

TEST_CASE("Equal Earth is true to area") {
    const MapProjection map(Projection::equal_earth, 0);
    testing::Random random(1);
    for (int i = 0; i < 200; ++i) {
        CHECK(area_scale(map, {random.uniform(-179, 179), random.uniform(-85, 85)}) ==
              doctest::Approx(1).epsilon(1e-4));
    }
}

TEST_CASE("Equal Earth has its published proportions, about any meridian") {
    const MapProjection map(Projection::equal_earth, 150);
    const Point corner = map.project({330, 90});
    const Point side = map.project({330, 0});
    CHECK(side.x / corner.y == doctest::Approx(2.05458));
    CHECK(corner.x / side.x == doctest::Approx(0.59247));
    CHECK(map.project({150, 0}) == Point());
    CHECK(map.bounds_of({-30, 330}, {-80, 90})->x1 == side.x);
}

TEST_CASE("each cone of Albers USA is true to area, and to scale on its standard parallels") {
    const MapProjection map(Projection::albers_usa, 0);
    for (const Point place : {Point{-120, 45.5}, {-85, 29.5}, {-150, 55}, {-160, 65}}) {
        const double scale = map.zone_of(place) == MapZone::alaska ? 0.35 : 1;
        CHECK(scale_along_parallel(map, place) == doctest::Approx(scale));
        CHECK(area_scale(map, place + Point{3, 2}) == doctest::Approx(scale * scale).epsilon(1e-4));
    }
    CHECK(area_scale(map, {-157, 21}) == doctest::Approx(1).epsilon(1e-4));
}

// Snyder's worked example for the sphere, in appendix A.
TEST_CASE("Albers puts 35°N 75°W where its manual does") {
    const Point at = MapProjection(Projection::albers_usa, 0).project({-75, 35});
    CHECK(at.x == doctest::Approx(0.2952720));
    CHECK(at.y == doctest::Approx(0.2416774));
}

TEST_CASE("Albers USA shows the states, the Aleutians among them, and no territory") {
    const MapProjection map(Projection::albers_usa, 0);
    const auto zone = [&](double longitude, double latitude) {
        return map.zone_of({map.wrapped(longitude), latitude});
    };
    CHECK(zone(-81.8, 24.55) == MapZone::main);
    CHECK(zone(173, 52.9) == MapZone::alaska);
    CHECK(zone(-157.9, 21.3) == MapZone::hawaii);
    CHECK_FALSE(zone(-66.1, 18.4));
    CHECK_FALSE(zone(144.8, 13.5));
    CHECK_FALSE(zone(-110.3, 24.1)); // It would lie on an inset.
}

} // namespace
} // namespace legible
