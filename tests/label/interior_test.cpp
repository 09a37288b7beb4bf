#include "harness/random.hpp"
#include "label/interior/density.hpp"
#include "label/interior/polygon.hpp"
#include "label/interior/ribbon.hpp"

#include <doctest/doctest.h>

namespace legible::label {
namespace {

TEST_CASE("a polygon's innermost points avoid its holes") {
    const std::vector<std::vector<Point>> rings{{{0, 0}, {100, 0}, {100, 100}, {0, 100}},
                                                {{10, 10}, {60, 10}, {60, 90}, {10, 90}}};
    const Polygon polygon(rings, {0, 0, 100, 100});
    const Point deepest = polygon.innermost_points({1, 1}).front();
    CHECK(deepest.x == doctest::Approx(80));
    CHECK(polygon.holds(box_around(deepest, {30, 10})));
    CHECK_FALSE(polygon.holds(box_around(deepest, {50, 10})));
}

TEST_CASE("the mode lies in the larger of two clusters, wherever they are") {
    testing::Random random(9);
    for (int round = 0; round < 30; ++round) {
        const Point large{random.uniform(0, 100), random.uniform(0, 400)};
        const Point small{random.uniform(300, 600), random.uniform(0, 400)};
        std::vector<Point> points;
        points.reserve(200);
        for (int i = 0; i < 200; ++i) {
            points.push_back((i % 3 == 0 ? small : large) +
                             Point{random.normal(0, 15), random.normal(0, 15)});
        }
        CHECK(distance(mode_of(points).center, large) < 10);
    }
    CHECK(mode_of(std::vector<Point>{{3, 4}}).center == Point{3, 4});
}

TEST_CASE("boxes in a ribbon lie between its edges, apart from each other") {
    testing::Random random(3);
    std::size_t found = 0;
    for (int round = 0; round < 100; ++round) {
        std::vector<Point> top;
        std::vector<Point> base;
        for (int x = 0; x <= 400; x += 25) {
            top.push_back({static_cast<double>(x), random.uniform(40, 80)});
            base.push_back(top.back() + Point{0, random.uniform(0, 120)});
        }
        std::vector<Point> ring = top;
        ring.insert(ring.end(), base.rbegin(), base.rend());
        const Polygon polygon(std::span(&ring, 1), {0, 0, 400, 300});
        const std::vector<Box> boxes = boxes_between(top, base, {40, 13}, {0, 0, 400, 300});
        for (const Box& box : boxes) {
            const auto left = static_cast<std::size_t>(box.x0 / 25);
            CHECK(polygon.holds(box));
            CHECK(box.y0 > std::min(top[left].y, top[left + 1].y));
            CHECK(box.y1 < std::max(base[left].y, base[left + 1].y));
            CHECK(std::ranges::count_if(boxes, [&](Box it) { return overlap(it, box); }) == 1);
        }
        found += boxes.size();
    }
    CHECK(found > 100);
}

} // namespace
} // namespace legible::label
