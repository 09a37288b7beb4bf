#include "geometry/orientation.hpp"
#include "layout/promise.hpp"
#include "layout/tick_fan.hpp"

#include <fmt/core.h>

namespace legible::testing {
namespace {

std::string line_with(std::string_view axes, std::string_view channels = R"("x": "n", "y": "n")") {
    return fmt::format(R"({{"width": 400, "height": 300, {},
        "data": {{"n": [0, 100], "day": ["2024-01-01", "2024-12-31"], "name": ["a", "b"]}},
        "marks": [{{"type": "line", {}}}]}})",
                       axes, channels);
}

/// Those of the ticks, which are thinner than any line of data.
std::vector<scene::Polyline> leaders_of(const Figure& figure) {
    std::vector<scene::Polyline> lines = items_of<scene::Polyline>(figure);
    std::erase_if(lines, [](const scene::Polyline& line) { return line.stroke.width >= 1; });
    return lines;
}

TEST_CASE("close ticks fan out in order on every side, each with a leader from its place") {
    const Texts texts{"40", "41", "42", "43"};
    for (const std::string axis : {"x", "y", "y2"}) {
        CAPTURE(axis);
        const Figure figure = figure_of(line_with(
            fmt::format(
                R"("{}": {{"domain": [0, 100], "ticks": [42, 40, 43, 41]}}, "{}": {{"visible": false, "domain": [0, 100]}})",
                axis, axis == "x" ? "y" : "x"),
            axis == "y2" ? R"("x": "n", "y": "n", "axis": "y2")" : R"("x": "n", "y": "n")"));
        CHECK(sorted(texts_of(figure, TextRole::tick)) == texts);
        CHECK(broken_promise(figure) == "");
        const ResolvedOrientation way{axis == "x"};
        const auto along = [&](Point point) { return way.along(point.x, point.y); };
        const std::vector<Point> line = items_of<scene::Polyline>(figure).front().points;
        const std::vector<scene::Polyline> leaders = leaders_of(figure);
        REQUIRE(leaders.size() == 4);
        for (std::size_t i = 0; i < 4; ++i) {
            const std::vector<Point>& leader = leaders[i].points;
            const double share = static_cast<double>(40 + i) / 100;
            CHECK(along(leader.front()) ==
                  doctest::Approx(std::lerp(along(line.front()), along(line.back()), share)));
            CHECK(along(leader.back()) ==
                  doctest::Approx(along(box_of(figure, texts[i]).center())));
        }
    }
}

TEST_CASE("ticks that have room get no leaders") {
    CHECK(leaders_of(
              figure_of(line_with(R"("x": {"ticks": [0, 50, 100]}, "y": {"ticks": [0, 100]})")))
              .empty());
}

TEST_CASE("chosen dates and categories all appear") {
    const Figure dates = figure_of(line_with(
        R"("x": {"ticks": ["2024-03-01", "2024-03-02", "2024-03-03"]}, "y": {"visible": false})",
        R"("x": "day", "y": "n")"));
    CHECK(texts_of(dates, TextRole::tick) == Texts{"1 Mar 2024", "2 Mar 2024", "3 Mar 2024"});
    Table table;
    table.add("name", std::views::iota(0, 200), [](int row) { return "N" + std::to_string(row); });
    const Figure names = layout({.x = {.ticks = {"N7", "N8", "N9", "N199"}},
                                 .y = {.visible = false},
                                 .marks = {bar(table, {.x = "name"})}});
    CHECK(texts_of(names, TextRole::tick) == Texts{"N7", "N8", "N9", "N199"});
    CHECK(broken_promise(names) == "");
}

TEST_CASE("only the ticks that the axis is too short for are dropped, the most crowded first") {
    const std::vector<label::StackItem> labels{{0, 10}, {1, 10}, {2, 10}, {20, 10}, {40, 10}};
    CHECK(fan_out(labels, {-5, 45}).kept.size() == 5);
    const TickFan fan = fan_out(labels, {-5, 44});
    CHECK(fan.kept == std::vector<std::size_t>{0, 2, 3, 4});
    CHECK(fan.centers == std::vector<double>{0, 10, 20, 39});

    Chart chart{.height = 200, .x = {.visible = false}, .marks = {rule({}, {.y = 1})}};
    for (int tick = 0; tick < 40; ++tick) {
        chart.y.ticks.emplace_back(tick);
    }
    const Figure figure = layout(chart);
    CHECK(texts_of(figure, TextRole::tick).size() + figure.report().dropped.size() == 40);
    CHECK(warnings_of(figure) == mentions("axis labels had no room"));
}

TEST_CASE("an axis reaches its ticks, or says that it cannot") {
    const Figure free =
        figure_of(line_with(R"("x": {"visible": false}, "y": {"ticks": [150, -50]})"));
    CHECK(sorted(texts_of(free, TextRole::tick)) == Texts{"150", "−50"});
    CHECK(warnings_of(figure_of(line_with(R"("y": {"ticks": [50, 150], "domain": [0, 100]})"))) ==
          mentions("y.ticks[1]: lies beyond the ends of the axis"));
}

TEST_CASE("tick labels go with their ticks, in whatever order those are given") {
    const Figure numbers = figure_of(line_with(
        R"("y": {"visible": false}, "x": {"ticks": [90, 50, 10], "tick_labels": ["High", "", "Low"]})"));
    CHECK(texts_of(numbers, TextRole::tick) == Texts{"Low", "High"});
    const Figure names = figure_of(line_with(
        R"("y": {"visible": false}, "x": {"ticks": ["b", "a"], "tick_labels": ["After", "Before"]})",
        R"("x": "name", "y": "n")"));
    CHECK(texts_of(names, TextRole::tick) == Texts{"Before", "After"});
}

TEST_CASE("tick labels that do not match the ticks are refused") {
    CHECK(refusal_of(line_with(R"("x": {"tick_labels": ["A"]})")) ==
          mentions(R"(x.tick_labels: needs "ticks")"));
    CHECK(refusal_of(line_with(R"("y": {"ticks": [1, 2], "tick_labels": ["A"]})")) ==
          mentions("y.tick_labels: needs one text for each tick, but has 1 text for 2 ticks"));
    CHECK(refusal_of(line_with(R"("x": {"ticks": [1, 1], "tick_labels": ["A", "B"]})")) ==
          mentions("x.ticks[1]: is the same tick as ticks[0]"));
}

TEST_CASE("names at the ends of an axis wrap, and leave facets their width") {
    const Figure figure = figure_of(R"({"width": 720, "facet": "k",
        "x": {"ticks": [0, 1, 2], "tick_labels": ["The first of them", "Then one more", "The last of them"]},
        "data": {"k": ["a", "a", "b", "b", "c", "c"], "n": [0, 2, 0, 2, 0, 2]},
        "marks": [{"type": "line", "x": "n", "y": "n"}]})");
    const std::vector<Point> line = items_of<scene::Polyline>(figure).front().points;
    CHECK(3 * (line.back().x - line.front().x) > 0.7 * 720);
    CHECK(broken_promise(figure, Roominess::roomy) == "");
}

} // namespace
} // namespace legible::testing
