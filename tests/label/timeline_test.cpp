#include "harness/conflicts.hpp"
#include "harness/random.hpp"
#include "label/timeline/direct.hpp"
#include "label/timeline/lanes.hpp"
#include "label/timeline/rows.hpp"

#include <doctest/doctest.h>

namespace legible::label::timeline {
namespace {

std::vector<EventLabel> random_events(std::size_t count, testing::Random& random) {
    std::vector<EventLabel> labels(count);
    for (EventLabel& label : labels) {
        label = {.position = 20 + 4 * std::round(random.uniform(0, 120)),
                 .size = {random.uniform(20, 90), 13},
                 .priority = random.uniform(0, 1)};
    }
    std::ranges::sort(labels, {}, &EventLabel::position);
    return labels;
}

Spine spine_of(bool horizontal, double depth) {
    return {.orientation = {horizontal}, .along = {0, 600}, .depth = depth, .clearance = 4};
}

void check_places(const Places& places, const Spine& spine) {
    std::vector<Place> taken;
    for (const std::optional<Place>& place : places) {
        if (place) {
            taken.push_back(*place);
            CHECK(contains(Box{-1e-6, -HUGE_VAL, 600 + 1e-6, HUGE_VAL}, place->box));
        }
    }
    CHECK(testing::first_conflict(taken) == "");
    CHECK(reach_of(places, spine).span() <= spine.depth);
}

TEST_CASE("rows hold every label, with no conflict") {
    testing::Random random(5);
    for (int round = 0; round < 60; ++round) {
        const Spine spine = spine_of(round % 2 == 0, 600);
        const std::vector<EventLabel> labels = random_events(1 + random.below(25), random);
        const std::optional<Places> places = label_in_rows(labels, spine);
        REQUIRE(places);
        check_places(*places, spine);
        CHECK(std::ranges::count(*places, true, &std::optional<Place>::has_value) ==
              std::ssize(labels));
    }
}

TEST_CASE("rows that are too full keep the labels of highest priority") {
    testing::Random random(6);
    const Spine spine = spine_of(true, 90);
    const std::vector<EventLabel> labels = random_events(60, random);
    REQUIRE_FALSE(label_in_rows(labels, spine));
    const Places places = as_many_as_fit(labels, spine, {});
    check_places(places, spine);
    Extent kept;
    Extent left_out;
    for (std::size_t i = 0; i < labels.size(); ++i) {
        (places[i] ? kept : left_out).include(labels[i].priority);
    }
    REQUIRE_FALSE(kept.empty());
    CHECK(kept.low > left_out.high);
}

TEST_CASE("labels stand directly at their events only while all of them can") {
    testing::Random random(7);
    const Spine spine = spine_of(true, 200);
    int direct = 0;
    for (int round = 0; round < 60; ++round) {
        if (const auto found = label_directly(random_events(5, random), spine, {}, {})) {
            check_places(found->places, spine);
            ++direct;
        }
    }
    CHECK(direct > 40);
    CHECK_FALSE(label_directly(random_events(60, random), spine, {}, {}));
}

TEST_CASE("spans take the first free lane, and lose their labels when lanes are too deep") {
    const std::vector<LaneSpan> spans{
        {{0, 100}, {40, 13}}, {{50, 150}, {40, 13}}, {{200, 300}, {40, 13}}};
    const SpanLanes lanes = assign_lanes(spans, spine_of(true, 200), 8);
    CHECK(lanes.bars[0].y0 == lanes.bars[2].y0);
    CHECK(lanes.labels.at(1).y0 > lanes.bars[0].y1);
    const SpanLanes bare = assign_lanes(spans, spine_of(true, 30), 8);
    CHECK(bare.labels.empty());
    CHECK(bare.bars[1].y1 <= 30);
}

} // namespace
} // namespace legible::label::timeline
