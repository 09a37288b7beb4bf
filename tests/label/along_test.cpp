#include "harness/random.hpp"
#include "label/along/along.hpp"

#include <doctest/doctest.h>

namespace legible::testing {
namespace {

constexpr Box along_frame{0, 0, 600, 400};
constexpr Size name_size{60, 13};

label::Runs graph_of(const auto& height) {
    std::vector<Point> points;
    for (int x = 0; x <= 600; x += 5) {
        points.push_back({static_cast<double>(x), height(x)});
    }
    return {points};
}

double nearest_on(const label::Runs& runs, const TurnedBox& name) {
    double least = HUGE_VAL;
    for (std::size_t i = 1; i < runs[0].size(); ++i) {
        for (int step = 0; step <= 10; ++step) {
            const Point point = runs[0][i - 1] + (runs[0][i] - runs[0][i - 1]) * (step / 10.0);
            least = std::min(least, distance(point, name));
        }
    }
    return least;
}

TEST_CASE("a name takes the slope of its line, and lies above it") {
    const std::vector<label::Runs> lines{
        graph_of([](double x) { return 380 - x * std::tan(0.5); })};
    const label::PlaceAlong best =
        label::LinesToName(lines, along_frame).places(0, name_size).front();
    CHECK(best.angle == -29);
    CHECK(best.center.y < 380 - best.center.x * std::tan(0.5));
}

TEST_CASE("lines that part for a while are named there, on their outer sides") {
    const auto bulge = [](double x) { return 12 * std::exp(-std::pow((x - 180) / 90, 2)); };
    const std::vector lines{graph_of([&](double x) { return 200 - bulge(x); }),
                            graph_of([&](double x) { return 200 + bulge(x); })};
    const label::LinesToName to_name(lines, along_frame);
    const Point upper = to_name.places(0, name_size).front().center;
    const Point lower = to_name.places(1, name_size).front().center;
    CHECK(std::abs(upper.x - 180) < 30);
    CHECK(std::abs(lower.x - 180) < 30);
    CHECK(upper.y < 188);
    CHECK(lower.y > 212);
}

TEST_CASE("a line that is shut in, too short or too steep has no place") {
    std::vector<label::Runs> lines;
    for (const double y : {200.0, 190.0, 210.0}) {
        lines.push_back(graph_of([&](double /*x*/) { return y; }));
    }
    lines.push_back({{{100, 50}, {140, 50}}});
    lines.push_back({{{300, 230}, {330, 400}}});
    const label::LinesToName to_name(lines, along_frame);
    CHECK(to_name.places(0, name_size).empty());
    CHECK_FALSE(to_name.places(1, name_size).empty());
    CHECK(to_name.places(3, name_size).empty());
    CHECK(to_name.places(4, name_size).empty());
}

TEST_CASE("a line that runs leftwards is named with upright text") {
    const std::vector<label::Runs> lines{{{{500, 100}, {100, 300}}}};
    CHECK(label::LinesToName(lines, along_frame).places(0, name_size).front().angle == -27);
}

TEST_CASE("the best place is in the frame, off its line, and nearer to that than to any other") {
    Random random(4);
    int named = 0;
    for (int round = 0; round < 30; ++round) {
        std::vector<label::Runs> lines(2 + random.below(5));
        for (label::Runs& line : lines) {
            const double middle = random.uniform(80, 320);
            const double swing = random.uniform(0, 70);
            const double period = random.uniform(50, 200);
            const double phase = random.uniform(0, 6);
            line =
                graph_of([&](double x) { return middle + swing * std::sin(x / period + phase); });
        }
        const label::LinesToName to_name(lines, along_frame);
        const std::vector<label::PlaceAlong> places = to_name.places(0, name_size);
        if (places.empty()) {
            continue;
        }
        ++named;
        const TurnedBox name{places[0].center, name_size, Turn(places[0].angle)};
        const double own = nearest_on(lines[0], name);
        CHECK(contains(along_frame, bounds(name)));
        CHECK(own == doctest::Approx(2.5).epsilon(0.2));
        for (const label::Runs& other : std::span(lines).subspan(1)) {
            CHECK(nearest_on(other, name) > own);
        }
    }
    CHECK(named > 25);
}

} // namespace
} // namespace legible::testing
