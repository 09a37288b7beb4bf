#include "geometry/segment.hpp"
#include "harness/random.hpp"

#include <doctest/doctest.h>

namespace legible {
namespace {

constexpr int samples = 200;

Point random_point(testing::Random& random) {
    return {random.uniform(-10, 10), random.uniform(-10, 10)};
}

Point sample(const Segment& segment, int step) {
    return segment.from + (segment.to - segment.from) * (static_cast<double>(step) / samples);
}

TEST_CASE("boxes that only touch do not overlap") {
    CHECK_FALSE(overlap({0, 0, 1, 1}, {1, 0, 2, 1}));
    CHECK(overlap({0, 0, 1, 1}, {0.9, 0.9, 2, 2}));
    CHECK(distance(Point{4, 5}, Box{0, 0, 1, 1}) == 5);
}

TEST_CASE("segments that only touch do not cross") {
    CHECK(cross({{0, 0}, {2, 2}}, {{0, 2}, {2, 0}}));
    CHECK_FALSE(cross({{0, 0}, {2, 0}}, {{1, 0}, {1, 2}}));
    CHECK(distance(Segment{{0, 0}, {2, 0}}, Segment{{1, 0}, {1, 2}}) == 0);
}

TEST_CASE("the distance between segments is the least over their points") {
    testing::Random random(1);
    for (int round = 0; round < 300; ++round) {
        const Segment a{random_point(random), random_point(random)};
        const Segment b{random_point(random), random_point(random)};
        double least = distance(a.from, b);
        for (int step = 1; step <= samples; ++step) {
            least = std::min(least, distance(sample(a, step), b));
        }
        CHECK(distance(a, b) <= least + 1e-9);
        CHECK(distance(a, b) >= least - distance(a.from, a.to) / samples);
    }
}

TEST_CASE("clipping keeps exactly the points that are in the box") {
    testing::Random random(2);
    for (int round = 0; round < 300; ++round) {
        const Segment segment{random_point(random), random_point(random)};
        const Box box = box_between(random_point(random), random_point(random));
        const auto inside = clipped(segment, box);
        int wrong = 0;
        for (int step = 0; step <= samples; ++step) {
            const Point point = sample(segment, step);
            const bool kept = inside && distance(point, *inside) < 1e-9;
            wrong += kept == contains(box, point) ? 0 : 1;
        }
        CHECK(wrong == 0);
    }
}

} // namespace
} // namespace legible
