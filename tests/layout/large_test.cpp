#include "harness/random.hpp"
#include "layout/inspect.hpp"

namespace legible::testing {
namespace {

/// 300 × 200 cells of under two pixels, red but for the blue one at (299, 0).
Figure fine_heatmap(const std::function<double(int)>& x_of, const std::string& where = "x >= 0") {
    const auto cells = std::views::iota(0, 300 * 200);
    Table table;
    table.add("x", cells, [&](int i) { return x_of(i % 300); })
        .add("y", cells, [](int i) { return i / 300; })
        .add("z", cells, [](int i) { return i == 299 ? 1 : 0; });
    return layout(
        {.color = {.palette = {"#ff0000", "#0000ff"}},
         .legend = {.position = LegendPosition::none},
         .marks = {
             heatmap(table, {.x = "x", .y = "y", .color = "z", .transform = {{.where = where}}})}});
}

TEST_CASE("many small cells that fill a grid are one sharp picture, with a pixel each") {
    const Figure figure = fine_heatmap([](int column) { return column; });
    CHECK(items_of<scene::Rectangle>(figure).empty());
    const scene::Image picture = items_of<scene::Image>(figure).at(0);
    CHECK_FALSE(picture.smooth);
    CHECK(picture.bitmap->width == 300);
    CHECK(picture.bitmap->height == 200);
    CHECK(picture.bitmap->pixels.back() == 0xFF0000FF);
    CHECK(std::ranges::count(picture.bitmap->pixels, 0xFFFF0000) == 300 * 200 - 1);
}

TEST_CASE("small cells stay rectangles off a grid, or among many gaps") {
    const Figure uneven =
        fine_heatmap([](int column) { return column < 9 ? column : column + 0.5; });
    CHECK(items_of<scene::Rectangle>(uneven).size() == 300 * 200);
    const Figure gappy = fine_heatmap([](int column) { return column; }, "x < 100 or x >= 200");
    CHECK(items_of<scene::Rectangle>(gappy).size() == 200 * 200);
}

TEST_CASE("many dots on a large canvas are obstacles of their own size") {
    Random random(1);
    const auto rows = std::views::iota(0, 21'000);
    Table table;
    table.add("x", rows, [&](int) { return random.uniform(0, 1); })
        .add("y", rows, [&](int) { return random.uniform(0, 1); })
        .add("name", rows, [](int row) { return row == 0 ? "One" : ""; });
    const Figure figure =
        layout({.width = 5000,
                .height = 5000,
                .marks = {dot(table, {.x = "x", .y = "y", .size = 2, .label = {"name"}})}});
    const auto& sites = figure.report().labelings.at(0).scatter->sites;
    CHECK(sites.size() == 21'000);
    CHECK(std::ranges::max(sites, {}, &label::ScatterSite::r).r == doctest::Approx(2));
}

TEST_CASE("lost values do not bring the legend back for lines that have their names") {
    const auto rows = std::views::iota(0, 200);
    Table table;
    table.add("x", rows, [](int row) { return row / 2; })
        .add("y", rows, [](int row) { return 1000 + 500 * (row % 2) + row; })
        .add("series", rows, [](int row) { return row % 2 == 0 ? "Low" : "High"; });
    const Label values{.effort = label::Effort::fast, .at = LabelAt::points};
    const Figure figure =
        layout({.width = 360,
                .height = 200,
                .marks = {line(table, {.x = "x", .y = "y", .color = "series", .label = values})}});
    CHECK_FALSE(figure.report().dropped.empty());
    CHECK(std::ranges::count(texts_of(figure, TextRole::label), "High") == 1);
    CHECK(texts_of(figure, TextRole::legend).empty());
}

} // namespace
} // namespace legible::testing
