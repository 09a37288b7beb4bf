#include <legible/legible.hpp>

#include <doctest/doctest.h>

TEST_CASE("labels at every place on a line, and at any angle") {
    using namespace legible;
    Table table;
    table.add("x", {1, 2, 1, 2}).add("y", {1, 2, 4, 3}).add("kind", {"Low", "Low", "High", "High"});
    for (const LabelAt at : {LabelAt::automatic, LabelAt::end, LabelAt::start, LabelAt::both,
                             LabelAt::along, LabelAt::points}) {
        const Mark lines = line(table, {.x = "x", .y = "y", .color = "kind", .label = {.at = at}});
        CHECK(layout({.marks = {lines}}).report().dropped.empty());
    }
    const Mark dots = dot(table, {.x = "x", .y = "y", .label = {.text = "kind", .rotate = 30}});
    CHECK(layout({.marks = {dots}}).report().dropped.empty());
}
