#include "harness/random.hpp"
#include "layout/promise.hpp"

// What becomes of labels that their first strategy has no room for.
namespace legible::testing {
namespace {

constexpr int walk_steps = 8;

/// Random walks, of which the first lies far above the others if `lone` says so.
Table walks(int count, bool lone) {
    Random random(2);
    const auto rows = std::views::iota(0, count * walk_steps);
    double value = 0;
    Table table;
    table.add("x", rows, [](int row) { return row % walk_steps; });
    table.add("y", rows, [&](int row) {
        const int start = lone && row == 0 ? 3 * count : row / walk_steps;
        return value = (row % walk_steps == 0 ? start : value) + random.normal(0, 1.5);
    });
    return table.add("name", rows,
                     [](int row) { return "Line " + std::to_string(row / walk_steps); });
}

double distance_to_line(Point point, const scene::Polyline& line) {
    double least = HUGE_VAL;
    for (const Segment& piece : pieces_of(line.points)) {
        least = std::min(least, distance(point, piece));
    }
    return least;
}

/// Each scattered name starts on its own line, with a leader, or else is the lone line's.
void check_names_point_to_lines(const Figure& figure) {
    std::vector<scene::Polyline> lines = items_of<scene::Polyline>(figure);
    std::erase_if(lines, [](const auto& line) { return line.points.size() != walk_steps; });
    const Labeling& scattered = figure.report().labelings.back();
    REQUIRE(scattered.method == "scatter");
    for (const label::PlacedLabel& placed : scattered.placement.labels) {
        const label::ScatterSite& site = scattered.scatter->sites[placed.site];
        const scene::Polyline& own = lines.at(std::stoul(site.text.substr(site.text.find(' '))));
        CAPTURE(site.text);
        CHECK(distance_to_line({site.x, site.y}, own) < 0.01);
        CHECK((site.text == "Line 0" || (site.x < own.points.back().x && !placed.leader.empty())));
    }
}

TEST_CASE("names that the column cannot hold point to their lines, in the column's type") {
    for (const auto& [count, lone] : {std::pair(30, false), std::pair(40, true)}) {
        CAPTURE(count);
        const Label names{.text = "name", .effort = label::Effort::fast};
        const Figure figure =
            layout({.height = 240,
                    .marks = {line(walks(count, lone),
                                   {.x = "x", .y = "y", .series = "name", .label = names})}});
        CHECK(broken_promise(figure, Roominess::roomy) == "");
        check_names_point_to_lines(figure);
        for (const std::string& name : texts_of(figure, TextRole::label)) {
            CHECK(box_of(figure, name).height() ==
                  doctest::Approx(box_of(figure, "Line 0").height()));
        }
    }
}

TEST_CASE("the slivers of a small pie are named on both sides") {
    const auto rows = std::views::iota(1, 31);
    Table table;
    table.add("size", rows, [](int row) { return std::pow(row, -1.5); });
    table.add("name", rows, [](int row) { return "Slice " + std::to_string(row); });
    const Figure figure = layout(
        {.width = 400, .height = 300, .marks = {pie(table, {.value = "size", .label = {"name"}})}});
    CHECK(broken_promise(figure, Roominess::roomy) == "");
    CHECK(box_of(figure, "Slice 10").x1 < 200);
    CHECK(box_of(figure, "Slice 30").x0 > 200);
}

Table spread_points(int count) {
    Random random(8);
    const auto rows = std::views::iota(0, count);
    Table table;
    table.add("x", rows, [&](int) { return random.normal(0, 1); });
    table.add("y", rows, [&](int) { return random.normal(0, 1); });
    table.add("kind", rows, [](int row) { return "Kind of thing " + std::to_string(row % 4); });
    return table.add("name", rows, [](int row) { return "Place " + std::to_string(row); });
}

TEST_CASE("callouts that the margins cannot hold are not shut in by the others") {
    const Label callouts{
        .text = "name", .method = LabelMethod::boundary, .effort = label::Effort::fast};
    const Figure figure =
        layout({.height = 320,
                .marks = {dot(spread_points(48), {.x = "x", .y = "y", .label = callouts})}});
    CHECK(broken_promise(figure, Roominess::roomy) == "");
    CHECK(figure.report().labelings.front().method == "boundary");
    CHECK(warnings_of(figure) == mentions("some callouts are not in the margins"));
}

TEST_CASE("the legend comes back when the names that replaced it are lost") {
    const Table table = spread_points(200);
    const Label groups{.text = "kind", .per = LabelPer::group};
    Label held = groups;
    held.avoid = {{}};
    const Label ends{.text = "name", .avoid = {{}}};
    const auto legend_of = [](const Mark& mark) {
        return texts_of(layout({.width = 420, .height = 260, .marks = {mark}}), TextRole::legend);
    };
    CHECK(legend_of(dot(table, {.x = "x", .y = "y", .color = "kind", .label = groups})).empty());
    CHECK(legend_of(dot(table, {.x = "x", .y = "y", .color = "kind", .label = held})).size() == 4);
    const Table two = Table()
                          .add("x", {0, 1, 0, 9})
                          .add("y", {1, 2, 3, 4})
                          .add("name", {"Short", "Short", "Long", "Long"});
    CHECK(legend_of(line(two, {.x = "x", .y = "y", .color = "name", .label = ends})) ==
          Texts{"Short", "Long"});
    // A series that is out of sight has no colour to explain.
    const Figure cut = layout(
        {.y = {.domain = {0, 2.5}}, .marks = {line(two, {.x = "x", .y = "y", .color = "name"})}});
    CHECK(cut.report().dropped.size() == 1);
    CHECK(texts_of(cut, TextRole::legend).empty());
}

TEST_CASE("labels that cannot keep within a region say so") {
    const Table table = Table().add("x", {1, 2, 3}).add("name", {"A", "B", "C"});
    const auto warnings_for = [](const Mark& mark) {
        return warnings_of(layout({.marks = {mark}}));
    };
    Label low{.text = "name", .within = Region{.y = {0, 1.9}}};
    const auto outside = mentions(R"(marks[0].label: some labels lie outside "within")");
    CHECK(warnings_for(bar(table, {.x = "name", .y = "x", .label = low})) == outside);
    CHECK(warnings_for(line(table, {.x = "x", .y = "x", .label = low})) == outside);
    CHECK(warnings_for(dot(table, {.x = "x", .y = "x", .label = low})) == "");
    low.method = LabelMethod::boundary;
    CHECK(warnings_for(dot(table, {.x = "x", .y = "x", .label = low})) == outside);
}

} // namespace
} // namespace legible::testing
