#include "geometry/point.hpp"
#include "harness/random.hpp"
#include "mark/shapes/curve.hpp"
#include "mark/shapes/picture.hpp"

#include <doctest/doctest.h>

namespace legible {
namespace {

TEST_CASE("a monotone curve never leaves the range of its neighbouring points") {
    testing::Random random(8);
    for (int round = 0; round < 100; ++round) {
        std::vector<Point> points{{0, 0}};
        while (points.size() < 8) {
            points.push_back({points.back().x + random.uniform(1, 80), random.uniform(0, 300)});
        }
        for (const Point on_curve : along_curve(points, Curve::monotone)) {
            const auto next = std::ranges::lower_bound(points.begin() + 1, points.end(), on_curve.x,
                                                       {}, &Point::x);
            CHECK(contains(grown(box_between(*std::prev(next), *next), 1e-9), on_curve));
        }
    }
}

TEST_CASE("steps turn after or before their point") {
    CHECK(along_curve({{0, 0}, {5, 9}}, Curve::step) == std::vector<Point>{{0, 0}, {5, 0}, {5, 9}});
    CHECK(along_curve({{0, 0}, {5, 9}}, Curve::step_before) ==
          std::vector<Point>{{0, 0}, {0, 9}, {5, 9}});
}

TEST_CASE("thinning keeps a column's ends and extremes, in order") {
    ThinnedLine line(1);
    for (const Point point :
         std::vector<Point>{{0, 5}, {0.1, 6}, {0.2, 9}, {0.3, 4}, {0.4, 1}, {0.5, 3}, {2, 2}}) {
        line.add(point);
    }
    CHECK(line.take() == std::vector<Point>{{0, 5}, {0.2, 9}, {0.4, 1}, {0.5, 3}, {2, 2}});
}

TEST_CASE("a line costs more over the busy half of a picture") {
    scene::Bitmap bitmap{40, 40, std::vector<std::uint32_t>(1600, 0xFFFFFFFF)};
    for (std::size_t at = 0; at < 760; at += 2) {
        bitmap.pixels[at] = 0xFF000000;
    }
    const Busyness busyness(bitmap);
    CHECK(busyness.along(std::vector<Point>{{0, 20}, {100, 20}}, {0, 0, 100, 100}) > 80);
    CHECK(busyness.along(std::vector<Point>{{0, 80}, {100, 80}}, {0, 0, 100, 100}) == 0);
}

TEST_CASE("mirroring") {
    const scene::Bitmap bitmap{2, 2, {1, 2, 3, 4}};
    CHECK(mirrored(bitmap, true, false).pixels == std::vector<std::uint32_t>{2, 1, 4, 3});
    CHECK(mirrored(bitmap, false, true).pixels == std::vector<std::uint32_t>{3, 4, 1, 2});
}

} // namespace
} // namespace legible
