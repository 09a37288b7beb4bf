#include "geometry/turned_box.hpp"
#include "harness/random.hpp"

#include <doctest/doctest.h>

#include <vector>

namespace legible::testing {
namespace {

TurnedBox any_turned_box(Random& random) {
    return {{random.uniform(0, 60), random.uniform(0, 60)},
            {random.uniform(2, 50), random.uniform(2, 20)},
            Turn(random.uniform(-180, 180))};
}

std::vector<Segment> sides_of(const TurnedBox& box) {
    const std::array<Point, 4> at = corners(box);
    return {{at[0], at[1]}, {at[1], at[2]}, {at[2], at[3]}, {at[3], at[0]}};
}

bool is_inside(Point point, const TurnedBox& box) {
    return std::ranges::all_of(sides_of(box), [&](const Segment& side) {
        return cross_product(side.to - side.from, point - side.from) > 0;
    });
}

bool crosses_or_starts_in(const Segment& segment, const TurnedBox& box) {
    return is_inside(segment.from, box) ||
           std::ranges::any_of(sides_of(box),
                               [&](const Segment& side) { return cross(side, segment); });
}

TEST_CASE("a quarter turn is exact, and clockwise on the canvas") {
    CHECK(Turn(90)({3, 0}) == Point{0, 3});
    CHECK(Turn(-90).undo({0, -3}) == Point{3, 0});
    CHECK(turned_size({40, 10}, Turn(270)) == Size{10, 40});
    CHECK(turned_size({40, 10}, Turn(30)).height == doctest::Approx(20 + 10 * std::sqrt(0.75)));
}

TEST_CASE("turned boxes meet points, segments and each other as their sides do") {
    Random random(1);
    int overlaps = 0;
    for (int round = 0; round < 2000; ++round) {
        const TurnedBox a = any_turned_box(random);
        const TurnedBox b = any_turned_box(random);
        const Segment side = sides_of(b).front();
        REQUIRE(meets(side, a) == crosses_or_starts_in(side, a));
        const bool by_sides =
            is_inside(a.center, b) || std::ranges::any_of(sides_of(b), [&](const Segment& each) {
                return crosses_or_starts_in(each, a);
            });
        REQUIRE(overlap(a, b) == by_sides);
        overlaps += by_sides ? 1 : 0;
        double nearest = is_inside(b.center, a) ? 0 : HUGE_VAL;
        for (const Segment& each : sides_of(a)) {
            nearest = std::min(nearest, distance(b.center, each));
        }
        REQUIRE(distance(b.center, a) == doctest::Approx(nearest));
    }
    CHECK(overlaps > 300);
    CHECK(overlaps < 1700);
}

} // namespace
} // namespace legible::testing
