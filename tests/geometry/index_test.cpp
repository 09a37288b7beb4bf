#include "geometry/box_grid.hpp"
#include "harness/random.hpp"

#include <doctest/doctest.h>

namespace legible {
namespace {

/// Often a point, often on the same spot as others, and sometimes beyond 0 to 100.
Box some_box(testing::Random& random) {
    const Point corner = random.chance(0.2)
                             ? Point{50, 50}
                             : Point{random.uniform(-30, 130), random.uniform(-30, 130)};
    const double scale = random.chance(0.3) ? 0 : 40;
    return box_at(corner, {random.uniform(0, scale), random.uniform(0, scale)});
}

std::vector<Box> some_boxes(std::size_t count, testing::Random& random) {
    std::vector<Box> boxes(count);
    std::ranges::generate(boxes, [&] { return some_box(random); });
    return boxes;
}

void check_found(std::vector<std::uint32_t> found, const std::vector<Box>& boxes,
                 const Box& region) {
    std::vector<std::uint32_t> expected;
    for (std::uint32_t id = 0; id < boxes.size(); ++id) {
        if (overlap(boxes[id], region)) {
            expected.push_back(id);
        }
    }
    std::ranges::sort(found);
    CHECK(found == expected);
}

TEST_CASE("a grid finds each box in a region once, as boxes move") {
    testing::Random random(3);
    for (const Box area : {Box{0, 0, 100, 100}, Box{0, 50, 1e9, 50}, Box{}}) {
        BoxGrid grid(area, 50);
        std::vector<Box> boxes = some_boxes(60, random);
        for (std::uint32_t id = 0; id < boxes.size(); ++id) {
            grid.insert(id, boxes[id]);
        }
        for (std::uint32_t id = 0; id < boxes.size(); ++id) {
            grid.erase(id, boxes[id]);
            boxes[id] = some_box(random);
            grid.insert(id, boxes[id]);
            const Box region = some_box(random);
            std::vector<std::uint32_t> found;
            grid.for_each_in(region, [&](std::uint32_t other) { found.push_back(other); });
            check_found(found, boxes, region);
        }
    }
}

} // namespace
} // namespace legible
