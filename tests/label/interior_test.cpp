#include "geometry/segment.hpp"
#include "harness/random.hpp"
#include "label/interior/density.hpp"
#include "label/interior/polygon.hpp"
#include "label/interior/ribbon.hpp"

#include <doctest/doctest.h>

namespace legible::label {
namespace {

using Ring = std::vector<Point>;

bool crosses(const Ring& ring, const Box& box) {
    for (std::size_t i = 0; i < ring.size(); ++i) {
        if (clipped({ring[i], ring[(i + 1) % ring.size()]}, box)) {
            return true;
        }
    }
    return false;
}

TEST_CASE("a polygon's places avoid its holes") {
    const std::vector<Ring> rings{{{0, 0}, {100, 0}, {100, 100}, {0, 100}},
                                  {{10, 10}, {10, 90}, {60, 90}, {60, 10}}};
    const Polygon polygon(rings, {0, 0, 100, 100});
    CHECK(polygon.area() == doctest::Approx(6000).epsilon(0.02));
    CHECK(distance(polygon.centers_inside({}).front(), Point{80, 50}) < 6);
    CHECK(polygon.holds({38, 12}));
    CHECK_FALSE(polygon.holds({42, 12}));
    CHECK(polygon.share_inside({50, 40, 90, 60}) == doctest::Approx(0.75));
}

TEST_CASE("a polygon is its largest part within the frame, with any that join it") {
    const std::vector<Ring> rings{{{0, 0}, {30, 0}, {30, 30}, {0, 30}},
                                  {{30, 0}, {50, 0}, {50, 30}, {30, 30}},
                                  {{100, 90}, {120, 90}, {120, 900}, {100, 900}}};
    const Polygon polygon(rings, {0, 0, 200, 100});
    CHECK(distance(polygon.centers_inside({45, 10}).front(), Point{25, 15}) < 1);
    CHECK(Polygon(rings, {0, 0, 200, 900}).centers_inside({}).front().x == doctest::Approx(110));
}

TEST_CASE("boxes in a polygon cross none of its edges, and are found where a search finds one") {
    testing::Random random(4);
    int fitted = 0;
    for (int round = 0; round < 100; ++round) {
        Ring ring;
        for (int corner = 0; corner < 9; ++corner) {
            const double angle = corner * 2 * std::numbers::pi / 9;
            ring.push_back(Point{50, 50} +
                           Point{std::cos(angle), std::sin(angle)} * random.uniform(15, 45));
        }
        const Size size{random.uniform(20, 70), 12};
        const std::vector<Point> centers =
            Polygon({&ring, 1}, {0, 0, 100, 100}).centers_inside(size);
        for (const Point center : centers) {
            CHECK_FALSE(crosses(ring, grown(box_around(center, size), -1)));
        }
        bool fits_easily = false;
        for (int y = 44; y <= 56; ++y) {
            for (int x = 40; x <= 60; ++x) {
                const Box box = box_around({static_cast<double>(x), static_cast<double>(y)}, size);
                fits_easily = fits_easily || !crosses(ring, grown(box, 1.5));
            }
        }
        CHECK((!fits_easily || !centers.empty()));
        fitted += fits_easily ? 1 : 0;
    }
    CHECK(fitted > 20);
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
        const std::vector<Box> boxes = boxes_between(top, base, {40, 13}, {0, 0, 400, 300});
        for (const Box& box : boxes) {
            const auto left = static_cast<std::size_t>(box.x0 / 25);
            CHECK_FALSE(crosses(ring, box));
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
