#include <legible/legible.hpp>

#include <doctest/doctest.h>

TEST_CASE("texts for ticks, and a pattern without a sign") {
    using namespace legible;
    Table table;
    table.add("x", {1, 2}).add("y", {-4, 3});
    const Chart chart{.x = {.ticks = {1, 2}, .tick_labels = {"Before", "After"}},
                      .y = {.format = "abs ,.0f"},
                      .marks = {line(table, {.x = "x", .y = "y"})}};
    CHECK(layout(chart).report().warnings.empty());
}
