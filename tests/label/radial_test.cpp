#include "harness/conflicts.hpp"
#include "harness/random.hpp"
#include "label/radial/radial.hpp"

#include <doctest/doctest.h>

#include <numbers>

namespace legible::label {
namespace {

constexpr RadialProblem small_pie{{0, 0, 500, 300}, {250, 150}, 90, 0, 0, 26};

std::vector<RadialLabel> random_slices(testing::Random& random) {
    std::vector<double> cuts(random.below(14));
    std::ranges::generate(cuts, [&] { return random.uniform(0, 2 * std::numbers::pi); });
    cuts.insert(cuts.end(), {0, 2 * std::numbers::pi});
    std::ranges::sort(cuts);
    std::vector<RadialLabel> labels;
    for (std::size_t i = 1; i < cuts.size(); ++i) {
        const Size size{random.uniform(20, 90), random.chance(0.2) ? 26.0 : 13.0};
        labels.push_back({{cuts[i - 1], cuts[i]}, size, size, size});
    }
    return labels;
}

TEST_CASE("a pie is ruled out in advance only if its labels fit at no turn") {
    testing::Random random(5);
    int ruled_out = 0;
    int solved = 0;
    for (int round = 0; round < 300; ++round) {
        RadialProblem pie{{0, 0, 400, 70}, {200, 35}, 25, 0, 0, 10};
        const std::vector<RadialLabel> labels = random_slices(random);
        const bool may_fit = may_fit_at_some_turn(pie, labels);
        bool fits = false;
        for (int turn = 0; turn < 24 && !fits; ++turn, pie.start += std::numbers::pi / 12) {
            fits = place_radial(pie, labels).has_value();
        }
        CHECK((may_fit || !fits));
        ruled_out += may_fit ? 0 : 1;
        solved += fits ? 1 : 0;
    }
    CHECK(ruled_out > 30);
    CHECK(solved > 30);
}

TEST_CASE("a pie's labels are inside it or clear of it, with no conflict") {
    testing::Random random(4);
    int solved = 0;
    for (int round = 0; round < 300; ++round) {
        const auto places = place_radial(small_pie, random_slices(random));
        if (!places) {
            continue;
        }
        ++solved;
        CHECK(testing::first_conflict(*places) == "");
        for (const RadialPlace& place : *places) {
            const bool inside = place.side == RadialSide::inside;
            CHECK(contains(small_pie.frame, place.box));
            CHECK(inside == (distance(small_pie.center, place.box) < small_pie.radius));
            CHECK(inside == place.leader.empty());
        }
    }
    CHECK(solved > 200);
}

TEST_CASE("a label takes only the places that it has a size for") {
    RadialLabel label{.angles = {0, 3}, .inside = Size{20, 13}};
    CHECK(place_radial(small_pie, {&label, 1})->front().side == RadialSide::inside);
    label.inside.reset();
    CHECK_FALSE(place_radial(small_pie, {&label, 1}));
    label.right = Size{20, 13};
    CHECK(place_radial(small_pie, {&label, 1})->front().side == RadialSide::right);
}

} // namespace
} // namespace legible::label
