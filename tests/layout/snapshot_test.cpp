#include "harness/describe.hpp"
#include "harness/snapshot.hpp"
#include "layout/inspect.hpp"

namespace legible::testing {
namespace {

Chart small_chart(std::vector<Mark> marks) {
    return {.width = 360, .height = 240, .marks = std::move(marks)};
}

Table harvest() {
    Table table;
    table.add("year", {2023, 2024, 2025, 2023, 2024, 2025}).add("tonnes", {12, 30, 41, 25, 22, 2});
    return table.add("fruit", {"Apples", "Apples", "Apples", "Pears", "Pears", "Pears"});
}

void check_both(const std::string& name, const Chart& chart) {
    const Figure figure = layout(chart);
    check_text_snapshot(name, scene::describe(figure.contents().scene));
    check_picture_snapshot(name, figure.png());
}

TEST_CASE("snapshot: headings, a legend and labelled dots") {
    Chart chart = small_chart(
        {dot(harvest(), {.x = "year", .y = "tonnes", .color = "fruit", .label = {"tonnes"}})});
    chart.title = "Harvest";
    chart.caption = "Invented figures";
    check_both("chart-dots", chart);
}

TEST_CASE("snapshot: stacked bars with totals") {
    check_both(
        "chart-bars",
        small_chart({bar(
            harvest(),
            {.x = "year", .y = "tonnes", .color = "fruit", .totals = true, .label = {"tonnes"}})}));
}

TEST_CASE("snapshot: lines named at their ends, in the dark theme") {
    Chart chart = small_chart({line(harvest(), {.x = "year", .y = "tonnes", .color = "fruit"})});
    chart.theme.base = ThemeBase::dark;
    check_both("chart-lines", chart);
}

TEST_CASE("snapshot: a donut") {
    check_both("chart-donut",
               small_chart({pie(harvest(), {.value = "tonnes", .hole = 0.5, .label = {"year"}})}));
}

} // namespace
} // namespace legible::testing
