#include "harness/random.hpp"
#include "label/scatter/piles.hpp"

#include <doctest/doctest.h>

namespace legible::label::scatter {
namespace {

TEST_CASE("a pile is found whole, wherever it lies and however its points are jittered") {
    legible::testing::Random random(5);
    for (int round = 0; round < 200; ++round) {
        const Point center{random.uniform(100, 200), random.uniform(100, 200)};
        const double jitter = random.uniform(0, 1.3);
        std::vector<Point> points{{0, 0}, center + Point{6, 0}};
        std::vector<std::size_t> pile;
        while (pile.size() < 20) {
            pile.push_back(points.size());
            points.push_back(center + Point{random.uniform(-1, 1), random.uniform(-1, 1)} * jitter);
        }
        CHECK(piles_of(points, 20) == std::vector<std::vector<std::size_t>>{pile});
        CHECK(piles_of(points, 21).empty());
    }
}

TEST_CASE("piles side by side stay apart") {
    std::vector<Point> points(8, {10, 10});
    points.resize(20, {14, 10});
    const std::vector<std::vector<std::size_t>> piles = piles_of(points, 7);
    REQUIRE(piles.size() == 2);
    CHECK(piles[0].size() == 12);
    CHECK(piles[1].size() == 8);
}

TEST_CASE("the dense part of a cloud is no pile") {
    legible::testing::Random random(6);
    std::vector<Point> points(10'000);
    std::ranges::generate(points,
                          [&] { return Point{random.normal(0, 40), random.normal(0, 30)}; });
    CHECK(piles_of(points, 7).empty());
    CHECK(piles_of({}, 0).empty());
}

} // namespace
} // namespace legible::label::scatter
