#include <legible/legible.hpp>

#include <doctest/doctest.h>

TEST_CASE("groups, relaxing and fixed text") {
    using namespace legible;
    Table table;
    table.add("x", {1, 2, 8, 9}).add("kind", {"Low", "Low", "High", "High"});
    Chart chart;
    for (const LabelPer per : {LabelPer::row, LabelPer::group}) {
        chart.marks.push_back(
            dot(table, {.x = "x", .y = "x", .label = {.text = "kind", .relax = true, .per = per}}));
    }
    double y = 3;
    for (const TextAlign align : {TextAlign::center, TextAlign::left, TextAlign::right}) {
        chart.marks.push_back(
            text({}, {.x = 5, .y = ++y, .label = {"Note"}, .fixed = true, .align = align}));
    }
    static_assert(Stack::automatic != Stack::sum);
    CHECK(layout(chart).report().dropped.empty());
}
