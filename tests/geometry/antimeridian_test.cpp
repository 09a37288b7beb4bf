#include "geometry/antimeridian.hpp"
#include "geometry/ring.hpp"
#include "harness/random.hpp"

#include <doctest/doctest.h>

namespace legible {
namespace {

using Path = std::vector<Point>;

std::vector<Path> pieces_of(const Path& ring, double west = -180) {
    return cut_ring(unwrapped(ring, PathKind::ring), west).value();
}

double area_of(const std::vector<Path>& rings) {
    double area = 0;
    for (const Path& ring : rings) {
        area += signed_area(ring);
    }
    return area;
}

TEST_CASE("a ring is cut at the map's edge, into as many pieces as it has there") {
    const Path fork{{170, 0}, {-170, 0}, {-170, 2}, {175, 2},
                    {175, 4}, {-170, 4}, {-170, 6}, {170, 6}};
    CHECK(pieces_of(fork).size() == 3);
    CHECK(area_of(pieces_of(fork)) == doctest::Approx(90));
    REQUIRE(pieces_of(fork, 0).size() == 1);
    CHECK(bounds(pieces_of(fork, 0)[0]) == Box{170, 0, 190, 6});
}

TEST_CASE("cutting keeps a ring's area and winding, wherever the edge is") {
    testing::Random random(2);
    for (int round = 0; round < 300; ++round) {
        const double middle = random.uniform(-180, 180);
        const double west = std::round(random.uniform(-360, 0));
        Path whole;
        Path written;
        for (int corner = 0; corner < 12; ++corner) {
            whole.push_back(
                {std::round(middle + random.uniform(-40, 40)), random.uniform(-60, 60)});
            written.push_back({wrapped_longitude(whole.back().x, -180), whole.back().y});
        }
        const std::vector<Path> pieces = pieces_of(written, west);
        CHECK(area_of(pieces) == doctest::Approx(signed_area(whole)));
        for (const Path& piece : pieces) {
            CHECK(contains({west, -60, west + 360, 60}, bounds(piece)));
        }
    }
}

TEST_CASE("a ring round a pole is closed there, however it is written") {
    const Path spherical{{0, -70}, {90, -70}, {180, -70}, {-180, -70}, {-90, -70}};
    const Path closed{{-180, -70}, {0, -70}, {180, -70}, {180, -90}, {-180, -90.00000000000003}};
    for (const Path& ring : {spherical, closed}) {
        REQUIRE(pieces_of(ring).size() == 1);
        CHECK(bounds(pieces_of(ring)[0]) == Box{-180, -90, 180, -70});
        CHECK(std::abs(area_of(pieces_of(ring, -30))) == doctest::Approx(360 * 20));
    }
    const Path twice{{0, 0}, {140, 0}, {-140, 0}, {0, 1}, {140, 1}, {-140, 1}};
    CHECK_FALSE(cut_ring(unwrapped(twice, PathKind::ring), -180));
}

TEST_CASE("a wide box is not taken for one across the antimeridian") {
    CHECK(area_of(pieces_of({{-180, -20}, {180, -20}, {180, 20}, {-180, 20}})) == 360 * 40);
    CHECK(area_of(pieces_of({{-100, 0}, {100, 0}, {100, 1}, {-100, 1}})) == 200);
}

TEST_CASE("a line takes the shorter way round, and goes on at the other edge") {
    const auto cut = [](const Path& line) {
        return cut_line(unwrapped(line, PathKind::line), -180);
    };
    CHECK(cut({{140, 0}, {-120, 10}}) ==
          std::vector<Path>{{{140, 0}, {180, 4}}, {{-180, 4}, {-120, 10}}});
    CHECK(cut({{180, 0}, {-170, 1}}) == std::vector<Path>{{{-180, 0}, {-170, 1}}});
    CHECK(cut({{-180, 0}, {180, 0}}) == std::vector<Path>{{{-180, 0}, {180, 0}}});
}

TEST_CASE("the shortest cover leaves out the widest gap") {
    const Extent fiji = shortest_cover({{-180, -178}, {177, 180}});
    CHECK(fiji.low == 177);
    CHECK(fiji.high == 182);
    CHECK(shortest_cover({{-10, 5}, {20, 30}}).span() == 40);
    CHECK(shortest_cover({{20, 190}, {-175, -172}}).span() == 170);
    CHECK(shortest_cover({{-180, 10}, {0, 180}}).span() == 360);
}

} // namespace
} // namespace legible
