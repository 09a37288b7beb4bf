#include "geometry/segment.hpp"
#include "harness/random.hpp"
#include "label/stagger/stagger.hpp"

#include <doctest/doctest.h>

#include <string>

namespace legible::testing {
namespace {

constexpr Extent rule_room{0, 600};

std::string stagger_fault(std::span<const label::RuleLabel> labels, std::span<const Box> boxes) {
    for (std::size_t i = 0; i < labels.size(); ++i) {
        const Box& box = boxes[i];
        if (box.y1 > 0 || box.x0 < rule_room.low || box.x1 > rule_room.high) {
            return "outside";
        }
        if (std::abs(distance({labels[i].x, box.y0}, box) - label::to_own_rule) > 1e-9) {
            return "not against its rule";
        }
        for (std::size_t j = 0; j < labels.size(); ++j) {
            const Segment rule{{labels[j].x, 0}, {labels[j].x, boxes[j].y0}};
            if (j != i && (overlap(box, boxes[j]) || clipped(rule, grown(box, 2, 0)))) {
                return "meets another label or its rule";
            }
        }
    }
    return "";
}

TEST_CASE("three close rules take two rows, with the middle one on top") {
    const std::vector<label::RuleLabel> labels{{300, {70, 13}}, {310, {70, 13}}, {320, {70, 13}}};
    const std::vector<Box> boxes = label::stagger(labels, rule_room).value();
    CHECK(boxes[0].x1 < 300);
    CHECK(boxes[2].x0 > 320);
    CHECK(boxes[0].y0 == boxes[2].y0);
    CHECK(boxes[1].y1 < boxes[0].y0);
}

TEST_CASE("close rules at an edge all face away from it") {
    const std::vector<label::RuleLabel> labels{{570, {70, 13}}, {580, {70, 13}}, {590, {70, 13}}};
    const std::vector<Box> boxes = label::stagger(labels, rule_room).value();
    CHECK(stagger_fault(labels, boxes) == "");
    CHECK(boxes[2].y1 < boxes[1].y0);
    CHECK(boxes[1].y1 < boxes[0].y0);
}

TEST_CASE("a label that fits on neither side of its rule has no answer") {
    CHECK_FALSE(label::stagger(std::vector<label::RuleLabel>{{300, {320, 13}}}, rule_room));
}

TEST_CASE("staggered labels meet nothing, wherever their rules are") {
    Random random(2);
    for (int round = 0; round < 300; ++round) {
        std::vector<label::RuleLabel> labels(1 + random.below(12));
        for (label::RuleLabel& label : labels) {
            label = {5.0 * static_cast<double>(random.below(121)),
                     {random.uniform(15, 110), random.chance(0.2) ? 26.0 : 13.0}};
        }
        const std::optional<std::vector<Box>> boxes = label::stagger(labels, rule_room);
        REQUIRE(boxes);
        REQUIRE(stagger_fault(labels, *boxes) == "");
    }
}

} // namespace
} // namespace legible::testing
