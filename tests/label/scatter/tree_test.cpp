#include "harness/random.hpp"
#include "label/scatter/model/box_tree.hpp"

#include <doctest/doctest.h>

namespace legible::label::scatter {
namespace {

/// Many are points, and many lie on one spot.
std::vector<Box> clumped_boxes(std::size_t count, testing::Random& random) {
    std::vector<Box> boxes(count);
    std::ranges::generate(boxes, [&] {
        const Point anywhere{random.uniform(-30, 130), random.uniform(-30, 130)};
        const double scale = random.chance(0.3) ? 0 : 40;
        return box_at(random.chance(0.2) ? Point{50, 50} : anywhere,
                      {random.uniform(0, scale), random.uniform(0, scale)});
    });
    return boxes;
}

/// Visits the boxes that `matters` accepts, alone and in every group that holds them.
void walk_where(const BoxTree& tree, Point from, const auto& matters, const auto& visit) {
    const auto choose = [&](const Siblings& siblings) {
        return lanes_where([&](std::size_t i) { return matters(siblings.bounds[i]); });
    };
    tree.walk(from, choose, matters, visit);
}

TEST_CASE("a tree finds each box in a region once") {
    testing::Random random(1);
    for (std::size_t count = 0; count < 3000; count += 1 + count / 4) {
        const std::vector<Box> boxes = clumped_boxes(count, random);
        const Point from{random.uniform(0, 100), random.uniform(0, 100)};
        const auto is_near = [](const Rect& rect) { return separation(rect, {}) < 12; };
        std::vector<std::uint32_t> found;
        walk_where(BoxTree(boxes), from, is_near, [&](std::uint32_t index, const Box& box) {
            CHECK(box == boxes[index]);
            found.push_back(index);
        });
        std::vector<std::uint32_t> expected;
        for (std::uint32_t index = 0; index < count; ++index) {
            if (is_near(to_rect(boxes[index], from))) {
                expected.push_back(index);
            }
        }
        std::ranges::sort(found);
        CHECK(found == expected);
    }
}

TEST_CASE("a tree's groups count their boxes") {
    testing::Random random(4);
    for (const std::size_t count : {0U, 5U, 16U, 17U, 900U}) {
        float total = 0;
        const auto add_up = [&](const Siblings& siblings) {
            total += sum_of(siblings.counts);
            return LaneBits{0};
        };
        BoxTree(clumped_boxes(count, random))
            .walk({}, add_up, [](const Rect&) { return true; }, [](std::uint32_t, const Box&) {});
        CHECK(total == static_cast<float>(count));
    }
}

TEST_CASE("a tree finds the nearest box after looking at few") {
    testing::Random random(2);
    const std::vector<Box> boxes = clumped_boxes(5000, random);
    const Point from{400, 20};
    float nearest = infinity;
    int visited = 0;
    walk_where(
        BoxTree(boxes), from, [&](const Rect& rect) { return squared_distance(rect) < nearest; },
        [&](std::uint32_t, const Box& box) {
            ++visited;
            nearest = lesser(nearest, squared_distance(to_rect(box, from)));
        });
    CHECK(std::ranges::none_of(
        boxes, [&](const Box& box) { return squared_distance(to_rect(box, from)) < nearest; }));
    CHECK(visited < 50);
}

} // namespace
} // namespace legible::label::scatter
