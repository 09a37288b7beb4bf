#include "harness/random.hpp"
#include "layout/promise.hpp"

namespace legible::testing {
namespace {

using label::Leader;

Table named_points(int rows, const std::string& stem = "Site ") {
    Random random(7);
    const auto all = std::views::iota(0, rows);
    Table table;
    table.add("x", all, [&](int) { return random.uniform(0, 10); });
    table.add("y", all, [&](int) { return random.uniform(0, 10); });
    return table.add("rank", all).add("name", all, [&](int row) {
        return stem + std::to_string(row);
    });
}

Mark called_out(const Table& table, Label label = {}) {
    label.text = "name";
    label.method = LabelMethod::boundary;
    return dot(table, {.x = "x", .y = "y", .label = label});
}

const Labeling& callouts_of(const Figure& figure) {
    const std::vector<Labeling>& all = figure.report().labelings;
    REQUIRE(std::ranges::count(all, "boundary", &Labeling::method) == 1);
    return *std::ranges::find(all, "boundary", &Labeling::method);
}

TEST_CASE("a few callouts go on the side that their points are near, and many on both") {
    const auto sides_within = [](double low, double high) {
        const Chart chart{.x = {.domain = {low, high}}, .marks = {called_out(named_points(8))}};
        return callouts_of(layout(chart)).boundary->sides;
    };
    CHECK(sides_within(-10, 10) == std::vector{Side::right});
    CHECK(sides_within(0, 30) == std::vector{Side::left});
    CHECK(sides_within(0, 10) == std::vector{Side::left, Side::right});
    const Figure many = layout({.marks = {called_out(named_points(50))}});
    CHECK(callouts_of(many).boundary->sides == std::vector{Side::left, Side::right});
    CHECK(texts_of(many, TextRole::label).size() == 50);
    CHECK(warnings_of(many) == "");
    CHECK(broken_promise(many) == "");
}

TEST_CASE("a leader without the boundary method gets a warning") {
    const Label label{.text = "name", .leader = Leader::po};
    const Figure figure =
        layout({.marks = {dot(named_points(3), {.x = "x", .y = "y", .label = label})}});
    CHECK(warnings_of(figure) == mentions(R"(do nothing without "method": "boundary")"));
}

TEST_CASE("callouts of every leader type fit on every set of sides") {
    for (const Leader leader : {Leader::s, Leader::po, Leader::do_, Leader::opo}) {
        for (unsigned chosen = 1; chosen < 16; ++chosen) {
            CAPTURE(chosen);
            Label label{.leader = leader};
            for (unsigned side = 0; side < 4; ++side) {
                if ((chosen >> side & 1U) != 0) {
                    label.sides.push_back(static_cast<Side>(side));
                }
            }
            const Figure figure = layout({.marks = {called_out(named_points(12), label)}});
            CHECK(texts_of(figure, TextRole::label).size() == 12);
            CHECK(broken_promise(figure) == "");
        }
    }
}

TEST_CASE("long callouts wrap, flush towards the frame, and leaders start at the markers' edges") {
    const Table table = named_points(10, "A rather long name for the site that has the number ");
    const Figure figure =
        layout({.marks = {called_out(table, {.sides = {Side::left, Side::right}})}});
    const label::BoundaryProblem& problem = *callouts_of(figure).boundary;
    const std::vector<scene::Polyline> leaders = items_of<scene::Polyline>(figure);
    REQUIRE(leaders.size() == 10);
    for (std::size_t i = 0; i < leaders.size(); ++i) {
        const label::BoundarySite& site = problem.sites[i];
        const Box box = box_of(figure, site.text);
        CHECK(text_named(figure, site.text).shaped.lines.size() > 1);
        CHECK(distance(leaders[i].points.back(), box) == doctest::Approx(3.5).epsilon(0.1));
        CHECK(distance(leaders[i].points.front(), Point{site.x, site.y}) == doctest::Approx(4.5));
    }
}

TEST_CASE("a leader goes round a marker that has no label") {
    Table table;
    table.add("x", {0, 5, 10, 10}).add("y", {5, 5, 0, 10}).add("name", {"Behind", "", "", ""});
    const Figure figure = layout({.marks = {called_out(table, {.sides = {Side::right}})}});
    const scene::Dot dot = items_of<scene::Dots>(figure).front().dots.at(1);
    const Point port = callouts_of(figure).placement.labels.at(0).leader.back();
    CHECK(std::abs(port.y - dot.y) > dot.radius + 2);
}

TEST_CASE(
    "full sides keep the callouts of highest priority, and the rest stand near their points") {
    const Figure figure = layout(
        {.marks = {called_out(named_points(80), {.priority = "rank", .sides = {Side::right}})}});
    const Labeling& callouts = callouts_of(figure);
    const std::size_t count = callouts.placement.labels.size();
    REQUIRE((count > 0 && count < 40));
    for (const label::PlacedLabel& placed : callouts.placement.labels) {
        CHECK(callouts.boundary->sites[placed.site].priority >= static_cast<double>(80 - count));
    }
    CHECK(figure.report().dropped.empty());
    CHECK(texts_of(figure, TextRole::label).size() + figure.report().dropped.size() == 80);
    CHECK(warnings_of(figure) == mentions("the sides have room for only"));
}

TEST_CASE("on a heatmap, leaders bend outside the frame") {
    Table cells;
    const auto rows = std::views::iota(0, 120);
    cells.add("row", rows).add("column", rows, [](int) { return "Only"; });
    cells.add("name", rows,
              [](int row) { return row > 50 && row < 56 ? std::to_string(row) : ""; });
    const Label names{.text = "name", .method = LabelMethod::boundary};
    const Figure figure =
        layout({.height = 400,
                .y = {.type = ScaleType::category, .visible = false},
                .marks = {heatmap(cells, {.x = "column", .y = "row"}),
                          text(cells, {.x = "column", .y = "row", .label = names})}});
    const Labeling& callouts = callouts_of(figure);
    std::size_t bends = 0;
    for (const label::PlacedLabel& placed : callouts.placement.labels) {
        for (const Point bend : std::span(placed.leader).subspan(1, placed.leader.size() - 2)) {
            CHECK_FALSE(contains(callouts.boundary->frame, bend));
            ++bends;
        }
    }
    CHECK(bends > 0);
}

TEST_CASE("do leaders that cannot reach give way to others, and warn") {
    const Label shallow{.leader = Leader::do_, .sides = {Side::right}, .angle = 2};
    const Figure figure = layout({.marks = {called_out(named_points(20), shallow)}});
    CHECK(callouts_of(figure).boundary->leader == Leader::po);
    CHECK(figure.report().dropped.empty());
    CHECK(warnings_of(figure) == mentions(R"("po" leaders in place of "do")"));
}

TEST_CASE("the callouts of several marks are placed together, and a series keeps its name") {
    Table series;
    series.add("x", {0, 10}).add("y", {1, 9}).add("name", {"Trend", "Trend"});
    const Figure figure =
        layout({.marks = {called_out(named_points(5)), called_out(named_points(4, "Twin ")),
                          line(series, {.x = "x", .y = "y", .color = "name", .label = {"name"}})}});
    CHECK(callouts_of(figure).placement.labels.size() == 9);
    CHECK(texts_of(figure, TextRole::label).size() == 10);
    CHECK(broken_promise(figure) == "");
}

TEST_CASE("a bad callout option is refused with its place") {
    CHECK(error_of([] { layout({.marks = {called_out(named_points(3), {.angle = 120})}}); }) ==
          "marks[0].label.angle: must be above 0 and at most 90");
}

} // namespace
} // namespace legible::testing
