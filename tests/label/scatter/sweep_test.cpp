#include "harness/random.hpp"
#include "label/scatter/candidates/sample_mask.hpp"
#include "label/scatter/paper/octant.hpp"
#include "label/scatter/paper/pre_intersect.hpp"

#include <doctest/doctest.h>

namespace legible::label::scatter {
namespace {

float some(testing::Random& random, double low, double high) {
    return static_cast<float>(random.uniform(low, high));
}

Vec some_vec(testing::Random& random, double low, double high) {
    return {some(random, low, high), some(random, low, high)};
}

bool holds(Interval interval, float t) {
    return interval.low <= t && t < interval.high;
}

/// Checks an interval against the truth, away from its ends.
void check_sweep(Interval interval, const auto& collides) {
    int wrong = 0;
    for (int step = 0; step < 100; ++step) {
        const auto t = static_cast<float>(step);
        const bool at_an_end =
            std::abs(t - interval.low) < 0.05F || std::abs(t - interval.high) < 0.05F;
        wrong += !at_an_end && holds(interval, t) != collides(t) ? 1 : 0;
    }
    CHECK(wrong == 0);
}

TEST_CASE("a swept label meets a shape just where a still one does") {
    testing::Random random(1);
    for (std::size_t round = 0; round < 1000; ++round) {
        const Vec size = some_vec(random, 1, 50);
        const Vec corner = some_vec(random, -30, 0);
        const SlidingLabel label{
            ray_from(some_vec(random, -5, 5), ray_directions[round * 4 % ray_count]),
            {corner, corner + size}};
        const auto box_at_length = [&](float t) {
            return to_box(shifted(label.body, label.ray.origin + label.ray.direction * t), {});
        };
        const Vec at = some_vec(random, -60, 60);
        const Disc disc{at, some(random, 0.1, 25)};
        check_sweep(label_on(label, disc), [&](float t) {
            return distance(to_point(at), box_at_length(t)) < disc.radius;
        });
        const Rect rect{at, at + some_vec(random, 0, 40)};
        check_sweep(label_on(label, rect),
                    [&](float t) { return overlap(to_box(rect, {}), box_at_length(t)); });
        const Segment segment{to_point(at), to_point(some_vec(random, -60, 60))};
        check_sweep(label_on(label, to_stroke(segment, {}), {1, 1}), [&](float t) {
            return clipped(segment, grown(box_at_length(t), 1)).has_value();
        });
    }
}

TEST_CASE("the ray directions have equal steps and exact axes") {
    for (std::size_t ray = 0; ray < ray_count; ++ray) {
        const double angle = 2 * std::numbers::pi * static_cast<double>(ray) / ray_count;
        CHECK(distance(to_point(ray_directions[ray]), Point{std::cos(angle), std::sin(angle)}) <
              1e-7);
    }
    CHECK(to_point(ray_directions[ray_count / 4]) == Point{0, 1});
}

TEST_CASE("a ray's samples agree with their distances") {
    testing::Random random(2);
    for (int round = 0; round < 300; ++round) {
        const Sampling sampling{some(random, 0, 40), static_cast<float>(1U << random.below(3))};
        const Interval interval{some(random, -50, 300), some(random, -50, 600)};
        SampleMask expected = 0;
        for (std::uint32_t sample = 0; sample < Sampling::sample_count; ++sample) {
            expected |= (holds(interval, sampling.distance(sample)) ? 1U : 0U) << sample;
        }
        CHECK(sampling.within(interval) == expected);
        CHECK(number_of_last(expected) + 1 ==
              static_cast<std::uint32_t>(std::bit_width(expected | 1U)));
    }
    CHECK(Sampling{3, 1}.within({-infinity, infinity}) == Sampling::all);
    CHECK(number_of_last(Sampling::all) == Sampling::sample_count - 1);
}

TEST_CASE("an interval set agrees with a row of cells") {
    testing::Random random(3);
    for (int round = 0; round < 200; ++round) {
        IntervalSet set;
        set.append({0, 40});
        std::vector<bool> cells(40, true);
        for (int cut = 0; cut < 6; ++cut) {
            const std::size_t low = random.below(40);
            const std::size_t high = std::min<std::size_t>(40, low + random.below(8));
            set.remove({static_cast<float>(low), static_cast<float>(high)});
            std::fill_n(cells.begin() + static_cast<std::ptrdiff_t>(low), high - low, false);
        }
        std::vector<bool> found;
        for (std::size_t cell = 0; cell < cells.size(); ++cell) {
            const auto x = static_cast<float>(cell);
            found.push_back(set.meets({x, x + 1}));
        }
        CHECK(found == cells);
        CHECK(std::ranges::none_of(set.intervals(), &Interval::empty));
    }
}

TEST_CASE("space falls off exponentially") {
    CHECK(space_beyond(0) == 1);
    for (int tenths = 0; tenths < 6000; tenths += 7) {
        const float distance = static_cast<float>(tenths) / 10;
        CHECK(space_beyond(distance) / std::exp(-distance / 10) ==
              doctest::Approx(1).scale(0).epsilon(0.001));
    }
    CHECK(space_beyond(601) < space_beyond(600));
}

TEST_CASE(
    "an octant's space is the integral over its rays, and above 0 however far they are free") {
    const auto space_of = [](std::initializer_list<Interval> intervals) {
        IntervalSet free;
        std::ranges::for_each(intervals, [&](Interval interval) { free.append(interval); });
        Octant octant({40, 13});
        octant.set_free(3, free);
        return octant.space();
    };
    CHECK(space_of({}) == 0);
    CHECK(space_of({{0, infinity}}) == doctest::Approx(1));
    CHECK(space_of({{0, 10}, {20, 30}}) ==
          doctest::Approx(1 - space_beyond(10) + space_beyond(20) - space_beyond(30)));
    CHECK(space_of({{5000, 5001}}) > 0);
}

TEST_CASE("PreIntersect keeps every ray that can meet the rectangle, and few others") {
    testing::Random random(4);
    for (int round = 0; round < 500; ++round) {
        const Vec size = some_vec(random, 1, 50);
        const Vec at = some_vec(random, -150, 100);
        const Rect rect{at, at + some_vec(random, 0, 60)};
        const auto meets = [&](std::size_t ray) {
            const SlidingLabel label{ray_from({}, ray_directions[ray]), padded({}, size * 0.5F)};
            return !common(label_on(label, rect), {0, infinity}).empty();
        };
        const RayRange range = pre_intersect(rect, size);
        std::size_t kept = 0;
        range.for_each([&](std::size_t ray) { kept += meets(ray) ? 1 : 0; });
        std::size_t all = 0;
        RayRange{}.for_each([&](std::size_t ray) { all += meets(ray) ? 1 : 0; });
        CHECK(kept == all);
        CHECK(range.count <= all + 3);
        Bits octants = 0;
        RayRange{}.for_each(
            [&](std::size_t ray) { octants |= meets(ray) ? 1U << ray / lane_count : 0; });
        CHECK((octants & ~octants_near(rect, size)) == 0);
    }
}

} // namespace
} // namespace legible::label::scatter
