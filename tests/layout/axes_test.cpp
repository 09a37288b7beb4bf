#include "layout/promise.hpp"

namespace legible::testing {
namespace {

Figure categories(int count, const std::string& stem, double width) {
    Table table;
    table.add("name", std::views::iota(0, count),
              [&](int row) { return stem + std::to_string(row); });
    return layout({.width = width, .y = {.visible = false}, .marks = {bar(table, {.x = "name"})}});
}

TEST_CASE("long names wrap, then turn, and only then are thinned and reported") {
    const scene::Text wrapped =
        text_named(categories(5, "Rather long name ", 500), "Rather long name 0");
    CHECK(wrapped.angle == 0);
    CHECK(wrapped.shaped.lines.size() > 1);
    CHECK(text_named(categories(16, "Unbreakable", 500), "Unbreakable0").angle == -45);
    CHECK(text_named(categories(30, "Unbreakable", 500), "Unbreakable0").angle == -90);
    const Figure thinned = categories(100, "Name", 500);
    CHECK(texts_of(thinned, TextRole::tick).size() + thinned.report().dropped.size() == 100);
    CHECK(warnings_of(thinned) == mentions("axis labels had no room"));
}

TEST_CASE("without a height, horizontal bars get the height that they need") {
    Table table;
    table.add("name", std::views::iota(0, 60),
              [](int row) { return "Row " + std::to_string(row); });
    const Figure figure = layout({.marks = {bar(table, {.y = "name"})}});
    CHECK(figure.report().height > 1000);
    CHECK(figure.report().dropped.empty());
}

TEST_CASE("no rows, one point and equal points each give a chart of the usual size") {
    for (const char* data : {"[]", R"({"x": [], "y": []})", R"({"x": [3], "y": [4]})",
                             R"({"x": [0, 0], "y": [1e300, 1e300]})"}) {
        for (const char* type : {"dot", "line", "area", "bar", "box", "heatmap", "trend"}) {
            CAPTURE(std::string(data) + type);
            const Figure figure =
                figure_of(std::string(R"({"data": )") + data +
                          R"(, "marks": [{"x": "x", "y": "y", "type": ")" + type + "\"}]}");
            CHECK(figure.report().width == 720);
            CHECK(figure.report().height == 450);
            CHECK(broken_promise(figure) == "");
            CHECK(figure.png().size() > 100);
        }
    }
}

TEST_CASE("rows that cannot be drawn are counted") {
    const Figure figure = figure_of(R"({"x": {"type": "log"}, "y": {"domain": [0, 10]},
        "data": {"x": [1, 0, -1, null, 5], "y": [1, 2, 3, 4, 50]}, "marks": [{"type": "dot", "x": "x", "y": "y"}]})");
    CHECK(items_of<scene::Dots>(figure).front().dots.size() == 1);
    CHECK(warnings_of(figure) == mentions("2 rows have zero or less for \"x\""));
    CHECK(warnings_of(figure) == mentions("1 row has no value for \"x\" and was left out"));
    CHECK(warnings_of(figure) == mentions("1 row has a value for \"y\" outside the axis's domain"));
}

TEST_CASE("an axis can be reversed, and take the user's ticks, format and locale") {
    const Figure figure = figure_of(R"({"locale": {"decimal": ","}, "y": {"visible": false},
        "x": {"reverse": true, "ticks": [1500.5, 2500], "format": "{,.1f} €"},
        "data": {"x": [1000, 3000]}, "marks": [{"type": "line", "x": "x", "y": "x"}]})");
    CHECK(texts_of(figure, TextRole::tick) == Texts{"1.500,5 €", "2.500,0 €"});
    CHECK(box_of(figure, "1.500,5 €").x0 > box_of(figure, "2.500,0 €").x0);
}

TEST_CASE("a fixed domain clips a line") {
    const Figure figure = figure_of(
        R"({"y": {"domain": [0, 1]}, "data": {"x": [0, 9]}, "marks": [{"type": "line", "x": "x", "y": "x"}]})");
    CHECK(std::ranges::any_of(figure.contents().scene.layers,
                              [](const scene::Layer& layer) { return layer.clip.has_value(); }));
    CHECK(warnings_of(figure) == mentions("beyond y.domain"));
}

TEST_CASE("a second axis has its ticks on the first one's grid") {
    const Figure figure = figure_of(R"({"data": {"x": ["a", "b"], "n": [2, 5.6], "t": [130, 270]},
        "marks": [{"type": "bar", "x": "x", "y": "n"}, {"type": "line", "x": "x", "y": "t", "axis": "y2"}]})");
    CHECK(box_of(figure, "275").y0 == doctest::Approx(box_of(figure, "6").y0));
    CHECK(box_of(figure, "275").x0 > 600);
}

TEST_CASE("facets share their scales unless freed") {
    Table table;
    table.add("x", {0, 1, 0, 1})
        .add("y", {0, 1, 0, 1000})
        .add("by", {"small", "small", "large", "large"});
    Chart chart{.x = {.visible = false},
                .facet = {.by = "by"},
                .marks = {line(table, {.x = "x", .y = "y"})}};
    const auto first_rise = [&] {
        const scene::Polyline first = items_of<scene::Polyline>(layout(chart)).front();
        return first.points.front().y - first.points.back().y;
    };
    CHECK(texts_of(layout(chart), TextRole::facet) == Texts{"small", "large"});
    CHECK(first_rise() < 1);
    chart.facet.free_y = true;
    CHECK(first_rise() > 200);
}

TEST_CASE("a legend goes to the side asked for, or to an empty corner") {
    Table table;
    table.add("x", {0, 5, 10}).add("kind", {"entry", "entry", "entry"});
    const auto entry_at = [&](LegendPosition position) {
        return box_of(layout({.legend = {.position = position},
                              .marks = {dot(table, {.x = "x", .y = "x", .color = "kind"})}}),
                      "entry")
            .center();
    };
    CHECK(entry_at(LegendPosition::top).y < 30);
    CHECK(entry_at(LegendPosition::bottom).y > 420);
    CHECK(entry_at(LegendPosition::left).x < 60);
    CHECK(entry_at(LegendPosition::right).x > 660);
    CHECK(contains(Box{60, 40, 200, 100}, entry_at(LegendPosition::inside)));
}

TEST_CASE("a page places its charts apart, and says which one is at fault") {
    const Chart good{.title = "Cell", .marks = {rule({}, {.y = 1})}};
    const Figure page = layout({.title = "Page", .charts = {good, good, good}});
    CHECK(texts_of(page, TextRole::title).size() == 4);
    CHECK(broken_promise(page) == "");
    CHECK(error_of([&] { layout({.charts = {good, {.marks = {rule({}, {})}}}}); }) ==
          mentions("charts[1].marks[0]: "));
}

TEST_CASE("options that would do nothing on a page, or off one, are refused") {
    const Chart good{.marks = {rule({}, {.y = 1})}};
    CHECK(error_of([&] { layout({.color = {.domain = {"a"}}, .charts = {good}}); }) ==
          mentions("color: a page does not pass this on"));
    CHECK(error_of([&] { layout({.y = {.zero = true}, .charts = {good}}); }) ==
          mentions("y: a page does not pass this on"));
    CHECK(error_of([&] { layout({.marks = good.marks, .columns = 2}); }) ==
          mentions("columns: only a page"));
}

TEST_CASE("a chart with a base of its own keeps its page's type") {
    const Chart dark{
        .title = "Cell", .theme = {.base = ThemeBase::dark}, .marks = {rule({}, {.y = 1})}};
    CHECK(text_named(layout({.theme = {.title_size = 40}, .charts = {dark}}), "Cell")
              .shaped.font_size == 30);
}

TEST_CASE("a chart without rows says so, and makes up no ticks") {
    const Figure blank =
        figure_of(R"({"data": [], "marks": [{"type": "bar", "x": "a", "y": "b"}]})");
    CHECK(texts_of(blank, TextRole::note) == Texts{"No data"});
    CHECK(texts_of(blank, TextRole::tick).empty());
    const Figure ruled = figure_of(
        R"({"data": [], "marks": [{"type": "line", "x": "a", "y": "b"}, {"type": "rule", "y": 3}]})");
    CHECK(ruled.report().warnings == Texts{"the data have no rows, so the chart is empty"});
    CHECK(layout({.marks = {rule({}, {.y = 3})}}).report().warnings.empty());
}

TEST_CASE("the plots in a row of a page line up, whatever their headings") {
    const Figure figure = figure_of(R"({"charts": [
        {"title": "A", "subtitle": "More", "y": {"domain": [0, 7], "ticks": [1, 6]}, "x": {"visible": false},
         "marks": [{"type": "dot", "x": 1, "y": 1}]},
        {"title": "B", "caption": "Source", "y": {"domain": [10, 17], "ticks": [11, 16]}, "x": {"visible": false},
         "marks": [{"type": "dot", "x": 1, "y": 11}]}]})");
    CHECK(box_of(figure, "6").y0 == doctest::Approx(box_of(figure, "16").y0));
    CHECK(box_of(figure, "1").y0 == doctest::Approx(box_of(figure, "11").y0));
}

} // namespace
} // namespace legible::testing
