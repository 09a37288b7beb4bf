#include "harness/random.hpp"
#include "placement/obstacles.hpp"

#include <doctest/doctest.h>

namespace legible::placement {
namespace {

constexpr Box panel_frame{0, 0, 400, 300};

TEST_CASE("each kind of obstacle blocks what it should") {
    MarkContents mark;
    mark.items.emplace_back(scene::Dots{{scene::dot_at({50, 50}, 4, {})}});
    mark.edges.push_back({{100, 0}, {100, 300}});
    mark.solids.push_back({{130, 20, 170, 80}, rgb(0x123456)});
    Obstacles obstacles(panel_frame);
    obstacles.add_mark(mark);
    obstacles.add_region({180, 20, 220, 80});
    obstacles.add_text({240, 45, 260, 55});
    obstacles.add_leader(std::vector<Point>{{300, 0}, {300, 300}});

    // At each x: a dot, a line, a bar, a region, a text, a leader, and nothing.
    const auto blocked = [&](const auto& test) {
        std::string answers;
        for (const double x : {50, 100, 150, 200, 250, 300, 350}) {
            answers += test(box_around({x, 50}, {20, 10})) ? 'x' : '-';
        }
        return answers;
    };
    const auto for_label = [&](Covering covering) {
        return blocked([&](const Box& box) { return obstacles.blocks_label(box, covering); });
    };
    CHECK(for_label(Covering::nothing) == "xxxxxx-");
    CHECK(for_label(Covering::boxes) == "xx-xxx-");
    CHECK(for_label(Covering::any_mark) == "---xxx-");
    CHECK(blocked([&](const Box& box) {
              return obstacles.blocks_leader(
                  std::vector<Point>{{box.x0, box.y0}, {box.x1, box.y1}});
          }) == "----xx-");
    CHECK(obstacles.fill_under({140, 30, 160, 40}) == rgb(0x123456));
    CHECK_FALSE(obstacles.fill_under({120, 30, 160, 40}));
}

TEST_CASE("the index agrees with a search of everything, as it grows and beyond the frame") {
    testing::Random random(1);
    const auto random_box = [&] {
        return box_at({random.uniform(-80, 460), random.uniform(-30, 320)}, {40, 13});
    };
    Obstacles obstacles(panel_frame);
    std::vector<Box> texts;
    for (int round = 0; round < 600; ++round) {
        const Box box = random_box();
        const bool blocked =
            std::ranges::any_of(texts, [&](Box text) { return overlap(grown(text, 3, 0), box); });
        REQUIRE(obstacles.blocks_label(box) == blocked);
        if (!blocked) {
            obstacles.add_text(box);
            texts.push_back(box);
        }
    }
}

} // namespace
} // namespace legible::placement
