#include "geometry/orientation.hpp"
#include "layout/promise.hpp"

namespace legible::testing {
namespace {

/// Each of some groups has a row for each amount.
Table groups_of(int groups, const std::vector<double>& amounts) {
    const auto kinds = static_cast<int>(amounts.size());
    const auto rows = std::views::iota(0, groups * kinds);
    Table table;
    table.add("group", rows, [&](int row) { return "G" + std::to_string(row / kinds); });
    table.add("kind", rows, [&](int row) { return "K" + std::to_string(row % kinds); });
    return table.add("n", rows,
                     [&](int row) { return amounts[static_cast<std::size_t>(row % kinds)]; });
}

Figure bars_alone(std::vector<Mark> marks) {
    return layout({.legend = {.position = LegendPosition::none}, .marks = std::move(marks)});
}

TEST_CASE("values too wide for grouped bars turn to run along them") {
    const Figure figure = bars_alone(
        {bar(groups_of(7, {12'100, 12'150, 12'200, 12'300}),
             {.x = "group", .y = "n", .color = "kind", .stack = Stack::none, .label = {"n"}})});
    CHECK(figure.report().dropped.empty());
    CHECK(text_named(figure, "12,100").angle == -90);
    CHECK(contains(items_of<scene::Rectangle>(figure).front().box, box_of(figure, "12,100")));
}

TEST_CASE("the labels of thin segments line up beside their stack, in order") {
    const Figure figure = bars_alone(
        {bar(groups_of(10, {400, 3, 4, 5, 150}),
             {.x = "group", .y = "n", .color = "kind", .totals = true, .label = {"n"}})});
    CHECK(figure.report().dropped.empty());
    CHECK(broken_promise(figure) == "");
    CHECK(box_of(figure, "3").x0 == doctest::Approx(box_of(figure, "5").x0));
    CHECK(box_of(figure, "5").y1 <= box_of(figure, "4").y0);
    CHECK(box_of(figure, "4").y1 <= box_of(figure, "3").y0);
}

TEST_CASE("no share that is there reads as 0%") {
    const Figure figure = bars_alone(
        {bar(groups_of(1, {9959, 40, 1, 0}),
             {.x = "group", .y = "n", .color = "kind", .stack = Stack::percent, .label = {"n"}})});
    CHECK(texts_of(figure, TextRole::label) == Texts{"100%", "0.4%", "<0.1%"});
}

TEST_CASE("a segment of no height has no label, but a bar of its own has") {
    const auto figure_with = [](const Label& label, Stack how) {
        return bars_alone(
            {bar(groups_of(1, {4, 0, 7}),
                 {.x = "group", .y = "n", .color = "kind", .stack = how, .label = label})});
    };
    const Figure stacked = figure_with({"n"}, Stack::sum);
    CHECK(texts_of(stacked, TextRole::label) == Texts{"4", "7"});
    CHECK(stacked.report().dropped.empty());
    CHECK(texts_of(figure_with({.template_ = "{kind}"}, Stack::sum), TextRole::label) ==
          Texts{"K0", "K2"});
    CHECK(texts_of(figure_with({"n"}, Stack::none), TextRole::label) == Texts{"4", "0", "7"});
    CHECK(texts_of(bars_alone({bar(groups_of(1, {0}), {.x = "group", .y = "n", .label = {"n"}})}),
                   TextRole::label) == Texts{"0"});
}

TEST_CASE("values stand just beyond their whiskers, away from zero") {
    const Table table = groups_of(6, {18'800, -7'300, 400, 9'900});
    for (const bool horizontal : {false, true}) {
        CAPTURE(horizontal);
        const ResolvedOrientation way{horizontal};
        const std::string x = horizontal ? "n" : "group";
        const std::string y = horizontal ? "group" : "n";
        const Figure figure = bars_alone(
            {bar(table, {.x = x, .y = y, .color = "kind", .stack = Stack::none, .label = {"n"}}),
             error_bar(table, {.x = x, .y = y, .error = 2'500, .color = "kind"})});
        REQUIRE(texts_of(figure, TextRole::label).size() == 24);
        const std::vector<scene::Rectangle> bars = items_of<scene::Rectangle>(figure);
        const double whisker = way.span_along(bars.front().box).span() * 2'500 / 18'800;
        const std::array texts{"18,800", "−7,300", "400", "9,900"};
        for (std::size_t kind = 0; kind < texts.size(); ++kind) {
            const Extent bar = way.span_along(bars.at(6 * kind).box);
            const Extent label = way.span_along(box_of(figure, texts.at(kind)));
            const bool rising = horizontal != (kind == 1);
            const double gap = (rising ? label.low - bar.high : bar.low - label.high) - whisker;
            CHECK(gap == doctest::Approx(4));
        }
    }
}

TEST_CASE("the axis leaves room beyond horizontal bars only for labels that need it") {
    const auto longest_end = [](const char* text) {
        Table table;
        table.add("name", {"A", "B"}).add("n", {100, 90}).add("text", {"Short", text});
        const Figure figure =
            layout({.width = 360,
                    .height = 120,
                    .x = {.visible = false},
                    .marks = {bar(table, {.x = "n", .y = "name", .label = {"text"}})}});
        CHECK(figure.report().dropped.empty());
        return items_of<scene::Rectangle>(figure).front().box.x1;
    };
    CHECK(longest_end("Also short") == doctest::Approx(344));
    CHECK(longest_end("Three\nshort\nlines") < 320);
}

TEST_CASE("bar marks that are one series each stand side by side") {
    const Table table = groups_of(1, {5});
    const auto bars = items_of<scene::Rectangle>(
        bars_alone({bar(table, {.x = "group", .y = "n", .name = "Plan"}),
                    bar(table, {.x = "group", .y = "n", .name = "Actual"})}));
    CHECK(bars.at(0).box.x1 < bars.at(1).box.x0);
}

TEST_CASE("error bars follow grouped bars") {
    const Table table = groups_of(2, {5, 8});
    const Mark grouped =
        bar(table, {.x = "group", .y = "n", .color = "kind", .stack = Stack::none});
    const Figure figure = bars_alone(
        {grouped, error_bar(table, {.x = "group", .y = "n", .error = 1, .color = "kind"})});
    for (const scene::Rectangle& each : items_of<scene::Rectangle>(figure)) {
        CHECK(std::ranges::any_of(items_of<scene::Rule>(figure), [&](const scene::Rule& rule) {
            return distance((rule.from + rule.to) * 0.5, Point{each.box.center().x, each.box.y0}) <
                   0.01;
        }));
    }
    CHECK(warnings_of(
              bars_alone({grouped, error_bar(table, {.x = "group", .y = "n", .error = 1})})) ==
          mentions("middle of each group"));
}

TEST_CASE("ranges sort by all of a category's bars, and have no totals") {
    const Figure figure = figure_of(
        R"({"data": {"task": ["B", "A", "A"], "from": [1, 0, 5], "to": [4, 2, 9]}, "x": {"visible": false},
            "marks": [{"type": "bar", "x": "from", "to": "to", "y": "task", "sort": "descending", "totals": true}]})");
    CHECK(texts_of(figure, TextRole::tick) == Texts{"A", "B"});
    CHECK(warnings_of(figure) == mentions("only stacks have totals"));
}

TEST_CASE("a value whose whisker is cut off stays at the end of its bar") {
    const Table table = groups_of(1, {48});
    const Figure figure =
        layout({.y = {.domain = {0, 50}},
                .marks = {bar(table, {.x = "group", .y = "n", .label = {"n"}}),
                          error_bar(table, {.x = "group", .y = "n", .error = 9})}});
    const Box bar = items_of<scene::Rectangle>(figure).front().box;
    CHECK(box_of(figure, "48").y0 == doctest::Approx(bar.y0 + 4));
    CHECK(box_of(figure, "48").x0 > bar.center().x);
}

} // namespace
} // namespace legible::testing
