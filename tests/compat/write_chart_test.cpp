#include <legible/legible.hpp>

#include <doctest/doctest.h>

TEST_CASE("a chart is written as JSON, and read back") {
    legible::Table table;
    table.add("code", {"007", "008"}).add("n", {1.5, 2.5});
    const legible::Chart chart{.marks = {legible::bar(table, {.x = "code", .y = "n"})}};
    const std::string json = legible::to_json(chart);
    CHECK((legible::layout(legible::parse_chart(json)).svg() == legible::layout(chart).svg()));
}
