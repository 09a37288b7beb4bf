#include "layout/promise.hpp"

namespace legible::testing {
namespace {

Table sales() {
    Table table;
    table.add("shop", {"A", "A", "A", "B", "B"}).add("kind", {"tea", "tea", "jam", "tea", "jam"});
    return table.add("sold", {10, 20, 10, 60, -20});
}

/// Bars on a bare canvas, where one unit is one pixel and zero is at 100.
std::vector<Box> bars_of(const BarOptions& options, const Table& table = sales(),
                         double top = 100) {
    const Figure figure = layout({.width = 200,
                                  .height = 200,
                                  .x = {.visible = false},
                                  .y = {.domain = {-top, top}, .visible = false},
                                  .legend = {.position = LegendPosition::none},
                                  .theme = {.padding = 0},
                                  .marks = {bar(table, options)}});
    std::vector<Box> boxes;
    for (const scene::Rectangle& each : items_of<scene::Rectangle>(figure)) {
        boxes.push_back({std::round(each.box.x0), std::round(100 - each.box.y1),
                         std::round(each.box.x1), std::round(100 - each.box.y0)});
    }
    return boxes;
}

TEST_CASE("bars sum their rows, and stack gains and losses apart") {
    CHECK(
        bars_of({.x = "shop", .y = "sold", .color = "kind"}) ==
        std::vector<Box>{{12, 0, 88, 30}, {112, 0, 188, 60}, {12, 30, 88, 40}, {112, -20, 188, 0}});
    CHECK(bars_of({.x = "shop", .y = "sold", .aggregate = Aggregate::mean}) ==
          std::vector<Box>{{12, 0, 88, 13}, {112, 0, 188, 20}});
    CHECK(bars_of({.x = "shop"}) == std::vector<Box>{{12, 0, 88, 3}, {112, 0, 188, 2}});
}

TEST_CASE("bars as shares, side by side, and between two values") {
    CHECK(bars_of({.x = "shop", .color = "kind", .stack = Stack::percent}, sales(), 1) ==
          std::vector<Box>{
              {12, 0, 88, 67}, {112, 0, 188, 50}, {12, 67, 88, 100}, {112, 50, 188, 100}});
    const std::vector<Box> grouped =
        bars_of({.x = "shop", .y = "sold", .color = "kind", .stack = Stack::none});
    CHECK(grouped[0].x1 <= grouped[2].x0);
    CHECK(grouped[2].y1 == 10);
    CHECK(bars_of({.x = "kind", .y = "sold", .to = 70, .opacity = 0.5}).back() ==
          Box{112, -20, 188, 70});
    // Opaque ranges that overlap share their category's width.
    const std::vector<Box> ranges = bars_of({.x = "kind", .y = "sold", .to = 70});
    CHECK(ranges[4].x1 <= ranges[2].x0);
    CHECK(ranges[4].height() == 90);
}

TEST_CASE("bars sort by their totals, and show values and totals") {
    const Figure figure = layout({.x = {.visible = false},
                                  .marks = {bar(sales(), {.x = "sold",
                                                          .y = "kind",
                                                          .color = "shop",
                                                          .sort = Sort::ascending,
                                                          .totals = true,
                                                          .label = {"sold"}})}});
    CHECK(texts_of(figure, TextRole::tick) == Texts{"jam", "tea"});
    CHECK(sorted(texts_of(figure, TextRole::label)) ==
          sorted({"30", "10", "60", "−20", "90", "−10"}));
}

TEST_CASE("a line breaks at a missing value, and shows a point that is alone") {
    const Figure figure = figure_of(
        R"({"data": {"x": [3, 1, 2, 4, 5, 6, 7], "y": [null, 1, 2, 4, 5, null, 7]}, "marks": [{"type": "line", "x": "x", "y": "y"}]})");
    CHECK(items_of<scene::Polyline>(figure).size() == 2);
    CHECK(items_of<scene::Dots>(figure).size() == 1);
    CHECK(warnings_of(figure) == "2 rows have no value for \"y\" and were left out\n");
}

TEST_CASE("series are named at their ends, in order, unless a legend is asked for") {
    Table table;
    table.add("x", {0, 1, 0, 1, 0, 1})
        .add("y", {0.0, 5.0, 9.0, 5.15, 3.0, 4.85})
        .add("s", {"mid", "mid", "top", "top", "low", "low"});
    Chart chart{.marks = {line(table, {.x = "x", .y = "y", .color = "s"})}};
    CHECK(texts_of(layout(chart), TextRole::label) == Texts{"top", "mid", "low"});
    CHECK(texts_of(layout(chart), TextRole::legend).empty());
    chart.legend.position = LegendPosition::bottom;
    CHECK(texts_of(layout(chart), TextRole::legend) == Texts{"mid", "top", "low"});
    CHECK(texts_of(layout(chart), TextRole::label).empty());
}

TEST_CASE("a heatmap's count is that of its rows, even where their values are summed") {
    const Figure figure = figure_of(R"({"data": {"x": ["a", "a"], "v": [10, 30]},
        "marks": [{"type": "heatmap", "x": "x", "y": "x", "color": "v", "label": "count"}]})");
    CHECK(texts_of(figure, TextRole::label) == Texts{"2"});
}

TEST_CASE("an area's name is inside a thick layer, and beyond a thin one") {
    Table table;
    table.add("x", {0, 1, 0, 1})
        .add("y", {100, 100, 1, 1})
        .add("s", {"thick", "thick", "thin", "thin"});
    const Figure figure = layout({.marks = {area(table, {.x = "x", .y = "y", .color = "s"})}});
    const double right = items_of<scene::Shape>(figure).front().path.points.at(1).x;
    CHECK(box_of(figure, "thick").x1 < right);
    CHECK(box_of(figure, "thin").x0 > right);
}

TEST_CASE("in print, lines differ in their dashes, and the legend shows them") {
    const auto lines = items_of<scene::Polyline>(figure_of(
        R"({"data": {"x": [0, 1, 0, 1], "y": [1, 2, 3, 4], "s": ["a", "a", "b", "b"]}, "theme": "print", "legend": "top",
            "marks": [{"type": "line", "x": "x", "y": "y", "color": "s"}]})"));
    REQUIRE(lines.size() == 3);
    CHECK(lines[0].stroke.dash.empty());
    CHECK_FALSE(lines[1].stroke.dash.empty());
    CHECK(lines[2].stroke.dash == lines[1].stroke.dash);
}

TEST_CASE("an area that changes sign has a layer on each side of zero") {
    const Figure figure = figure_of(
        R"({"data": {"x": [0, 1, 0, 1], "y": [5, 5, 2, -2], "s": ["a", "a", "b", "b"]}, "marks": [{"type": "area", "x": "x", "y": "y", "color": "s"}]})");
    const std::vector<scene::Shape> layers = items_of<scene::Shape>(figure);
    REQUIRE(layers.size() == 3);
    const auto heights = [&](std::size_t i) {
        return std::ranges::minmax(layers[i].path.points, {}, &Point::y);
    };
    CHECK(heights(1).max.y == heights(0).min.y);
    CHECK(heights(2).min.y == heights(0).max.y);
}

TEST_CASE("crowded names at the ends of lines take more width, smaller type or more height") {
    const auto lines = [](int count, const std::string& name) {
        const auto rows = std::views::iota(0, 2 * count);
        Table table;
        table.add("x", rows, [](int row) { return row % 2; }).add("y", rows);
        table.add("s", rows, [&](int row) { return name + std::to_string(row / 2); });
        return line(table, {.x = "x", .y = "y", .color = "s", .label = {"s"}});
    };
    for (const Chart& chart : {Chart{.width = 420,
                                     .height = 300,
                                     .marks = {lines(8, "Research and development services ")}},
                               Chart{.height = 400, .marks = {lines(26, "Line ")}},
                               Chart{.marks = {lines(50, "Line ")}}}) {
        const Figure figure = layout(chart);
        CHECK(figure.report().dropped.empty());
        CHECK(broken_promise(figure) == "");
    }
}

TEST_CASE("a pie stands aside for a long run of slivers, and none of them reads as 0%") {
    Table table;
    const auto rows = std::views::iota(0, 19);
    table.add("k", rows, [](int row) { return "Sliver " + std::to_string(row); });
    table.add("n", rows, [](int row) { return row == 0 ? 10'000 : row; });
    const Figure figure = layout({.marks = {pie(table, {.value = "n", .label = {"k"}})}});
    CHECK(figure.report().dropped.empty());
    CHECK(broken_promise(figure) == "");
    CHECK(std::ranges::count(texts_of(figure, TextRole::label), "<0.1%") == 5);
}

TEST_CASE("the callouts of a pie's two sides do not meet above or below it") {
    Table table;
    const auto rows = std::views::iota(0, 24);
    table.add("k", rows, [](int row) { return "Slice number " + std::to_string(row); });
    const Figure figure =
        layout({.width = 420, .height = 360, .marks = {pie(table, {.label = {"k"}})}});
    const Box frame = figure.report().labelings.at(0).scatter.value().frame;
    for (const label::PlacedLabel& placed : figure.report().labelings.at(0).placement.labels) {
        CHECK((placed.leader.empty() || std::abs(placed.leader[1].x - frame.center().x) > 5));
    }
}

TEST_CASE("a pie's wrapped callouts do not run into one another") {
    const std::string name = "Support contracts that were renewed in the year ";
    Table table;
    table.add("k", {std::string("Most"), name + "1", name + "2"}).add("n", {98, 1, 1});
    const Figure figure = layout(
        {.width = 420, .height = 300, .marks = {pie(table, {.value = "n", .label = {"k"}})}});
    const Box first = box_of(figure, name + "1");
    const Box second = box_of(figure, name + "2");
    REQUIRE(first.height() > 20);
    CHECK(std::max(first.y0 - second.y1, second.y0 - first.y1) > 5);
}

TEST_CASE("a few whole numbers get a bin each") {
    Table table;
    table.add("score", std::views::iota(0, 100), [](int row) { return 1 + row % 10; });
    CHECK(texts_of(layout({.marks = {histogram(table, {.x = "score", .label = {"count"}})}}),
                   TextRole::label) == Texts(10, "10"));
}

TEST_CASE("a pie merges small slices, and gives shares") {
    const Figure figure =
        figure_of(R"({"data": {"k": ["a", "b", "c", "d", "a"], "n": [50, 30, 4, 6, 10]},
        "marks": [{"type": "pie", "value": "n", "label": "k", "other_below": 0.08}]})");
    CHECK(texts_of(figure, TextRole::label) == Texts{"a", "60%", "b", "30%", "Other", "10%"});
    CHECK(items_of<scene::Shape>(figure).size() == 3);
}

TEST_CASE("a pie names a run of slivers with leaders that do not cross") {
    Table table;
    const auto rows = std::views::iota(0, 14);
    table.add("k", rows, [](int row) { return "Sliver " + std::to_string(row); });
    table.add("n", rows, [](int row) { return row == 0 ? 900 : 4; });
    const Figure figure = layout({.marks = {pie(table, {.value = "n", .label = {"k"}})}});
    CHECK(figure.report().dropped.empty());
    CHECK(broken_promise(figure) == "");
}

TEST_CASE("a histogram counts, and a box names its outliers") {
    Table table;
    table.add("v", {1.0, 1.5, 2.0, 2.5, 2.9, 40.0}).add("who", {"a", "b", "c", "d", "e", "far"});
    CHECK(texts_of(
              layout({.marks = {histogram(table, {.x = "v", .bin_width = 2, .label = {"count"}})}}),
              TextRole::label) == Texts{"2", "3", "1"});
    CHECK(texts_of(layout({.marks = {box(table, {.y = "v", .label = {"who"}})}}),
                   TextRole::label) == Texts{"far"});
}

TEST_CASE("a heatmap's values read on their cells") {
    const Figure figure =
        layout({.marks = {heatmap(
                    sales(), {.x = "shop", .y = "kind", .color = "sold", .label = {"sold"}})}});
    for (const char* value : {"30", "10", "60", "−20"}) {
        const std::vector<scene::Rectangle> cells = items_of<scene::Rectangle>(figure);
        const auto cell = std::ranges::find_if(cells, [&](const scene::Rectangle& each) {
            return contains(each.box, box_of(figure, value));
        });
        REQUIRE(cell != cells.end());
        CHECK(contrast(text_named(figure, value).color, cell->fill) >= 4.5);
    }
}

TEST_CASE("a trend on a log axis runs through points that grow exponentially") {
    const Figure figure =
        figure_of(R"({"y": {"type": "log"}, "data": {"x": [0, 1, 2], "y": [1, 10, 100]},
        "marks": [{"type": "dot", "x": "x", "y": "y"}, {"type": "trend", "x": "x", "y": "y"}]})");
    const scene::Polyline fit = items_of<scene::Polyline>(figure).front();
    const scene::Dots dots = items_of<scene::Dots>(figure).front();
    for (const scene::Dot& each : dots.dots) {
        CHECK(distance(Point{each.x, each.y}, Segment{fit.points[0], fit.points[1]}) < 0.01);
    }
}

TEST_CASE("bubble area follows the value") {
    const Figure figure = figure_of(
        R"({"legend": "none", "data": {"x": [0, 1], "s": [9, 36]}, "marks": [{"type": "dot", "x": "x", "y": "x", "size": "s"}]})");
    const std::vector<scene::Dot> dots = items_of<scene::Dots>(figure).front().dots;
    CHECK(dots[0].radius == doctest::Approx(2 * dots[1].radius));
}

TEST_CASE("charts that make no sense say why") {
    const auto refusal = [](const Chart& chart) { return error_of([&] { layout(chart); }); };
    CHECK(refusal({.marks = {pie(sales(), {.value = "sold", .label = {"shop"}})}}) ==
          mentions("marks[0].value: row 5 is negative (-20)"));
    CHECK(refusal({.y = {.type = ScaleType::log},
                   .marks = {bar(sales(), {.x = "shop", .y = "sold", .color = "kind"})}}) ==
          mentions("a stack needs a linear axis"));
    CHECK(refusal({.marks = {bar(
                       sales(),
                       {.x = "shop", .y = "sold", .color = "kind", .stack = Stack::percent})}}) ==
          mentions("no share of a whole"));
    CHECK(refusal({.marks = {bar(sales(), {.x = "shop", .y = "kind"})}}) ==
          mentions("column \"kind\" holds text"));
    CHECK(refusal({.marks = {dot(sales(), {.x = "sold", .y = "slod"})}}) ==
          mentions("did you mean \"sold\"?"));
    CHECK(refusal({.marks = {dot(sales(), {.x = "sold"})}}) == "marks[0]: this mark needs \"y\"");
    CHECK(refusal({.marks = {dot({}, {.x = "a", .y = "b"})}}) ==
          mentions("marks[0].x: this mark has no data"));
    CHECK(refusal({.width = 60, .marks = {dot(sales(), {.x = "sold", .y = "sold"})}}) ==
          mentions("width: the canvas is too small"));
    CHECK(refusal({.height = -1, .marks = {dot(sales(), {.x = "sold", .y = "sold"})}}) ==
          mentions("height: must be from 1"));
    CHECK(refusal(
              {.marks = {bar(
                   sales(), {.x = "shop", .y = "sold", .to = 1, .aggregate = Aggregate::mean})}}) ==
          mentions("cannot be aggregated"));
    CHECK(refusal({}) == mentions("at least one mark"));
}

} // namespace
} // namespace legible::testing
