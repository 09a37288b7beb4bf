#include "harness/random.hpp"
#include "layout/promise.hpp"

namespace legible::testing {
namespace {

Table cloud(int rows) {
    Random random(4);
    const auto all = std::views::iota(0, rows);
    Table table;
    table.add("x", all, [&](int) { return random.normal(0, 1); }).add("y", all, [&](int) {
        return random.normal(0, 1);
    });
    return table.add("rank", all).add("name", all, [](int row) {
        return "Point number " + std::to_string(row);
    });
}

Figure labelled(const Table& table, const Label& label) {
    return layout({.height = 450, .marks = {dot(table, {.x = "x", .y = "y", .label = label})}});
}

Figure one_label(const Label& label) {
    Table table;
    table.add("x", {0, 5, 10})
        .add("name", {"", "The label", ""})
        .add("ink", {"red", "teal", "red"})
        .add("points", {9, 20, 9});
    return layout({.marks = {dot(table, {.x = "x", .y = "x", .label = label})}});
}

Point middle_dot(const Figure& figure) {
    const scene::Dot dot = items_of<scene::Dots>(figure).front().dots.at(1);
    return {dot.x, dot.y};
}

TEST_CASE("every label is drawn or reported, with its row") {
    const Figure figure = labelled(cloud(300), {.text = "name", .effort = label::Effort::fast});
    const std::vector<DroppedText>& dropped = figure.report().dropped;
    REQUIRE_FALSE(dropped.empty());
    CHECK(texts_of(figure, TextRole::label).size() + dropped.size() == 300);
    CHECK(dropped.front().text == "Point number " + std::to_string(dropped.front().row.value()));
    CHECK(warnings_of(figure) == mentions("would help"));
}

TEST_CASE("the top rows are labelled, clear of all the other points") {
    Table table = cloud(30'000);
    table.add("far", std::views::iota(std::size_t{0}, table.rows()), [&](std::size_t row) {
        return std::hypot(table.number("x", row), table.number("y", row));
    });
    const Figure figure = labelled(table, {.text = "name", .priority = "far", .top = 5});
    REQUIRE(texts_of(figure, TextRole::label).size() == 5);
    const std::vector<scene::Dot> dots = items_of<scene::Dots>(figure).front().dots;
    for (const std::string& text : texts_of(figure, TextRole::label)) {
        const Box box = box_of(figure, text);
        CHECK(std::ranges::none_of(dots, [&](const scene::Dot& dot) {
            return distance(Point{dot.x, dot.y}, box) < dot.radius;
        }));
    }
}

TEST_CASE("with a key, labels without room become numbers and none is lost") {
    const Table table = cloud(70);
    REQUIRE_FALSE(labelled(table, {.text = "name", .max_leader = 20}).report().dropped.empty());
    const Figure figure =
        labelled(table, {.text = "name", .max_leader = 20, .overflow = Overflow::key});
    CHECK(figure.report().dropped.empty());
    CHECK(texts_of(figure, TextRole::label).size() == 70);
    CHECK(std::ranges::count_if(figure.report().texts, [](const DrawnText& drawn) {
              return drawn.text.starts_with("Point");
          }) == 70);
    CHECK(broken_promise(figure) == "");
}

TEST_CASE("a dot on a bar is labelled there in an ink that reads, unless labels must avoid it") {
    const auto label_with = [](const std::vector<Region>& avoid) {
        const Table table =
            Table().add("k", {"a", "b"}).add("n", {10, 5}).add("name", {"Goal", ""});
        const Figure figure = layout(
            {.marks = {bar(table, {.x = "k", .y = "n", .color = "navy"}),
                       dot(table, {.x = "k", .y = 8, .label = {.text = "name", .avoid = avoid}})}});
        REQUIRE(figure.report().dropped.empty());
        const std::vector<scene::Text> texts = items_of<scene::Text>(figure);
        return std::ranges::find(texts, TextRole::label, &scene::Text::role)->color;
    };
    CHECK(label_with({}) == Color{255, 255, 255});
    CHECK(label_with({{.y = {0, 9.9}}}) != Color{255, 255, 255});
}

TEST_CASE("a label too wide for the bar under its point gets a leader across the stack") {
    const Figure figure = figure_of(R"({"width": 240, "y": {"domain": [0, 12]},
        "data": {"k": ["a", "a", "b", "b"], "part": ["p", "q", "p", "q"], "n": [6, 2, 7, 3]},
        "marks": [{"type": "bar", "x": "k", "y": "n", "color": "part"},
                  {"type": "text", "x": "a", "y": 5, "label": "A note that is wide"}]})");
    REQUIRE(figure.report().dropped.empty());
    CHECK(broken_promise(figure) == "");
    for (const scene::Rectangle& bar : items_of<scene::Rectangle>(figure)) {
        CHECK_FALSE(overlap(bar.box, box_of(figure, "A note that is wide")));
    }
}

TEST_CASE("a label inside its bubble takes an ink that reads on it") {
    const Figure figure = figure_of(
        R"({"data": {"x": [1], "n": ["In"]}, "marks": [{"type": "dot", "x": "x", "y": "x", "size": 40, "color": "navy", "label": "n"}]})");
    CHECK(text_named(figure, "In").color == rgb(0xffffff));
}

TEST_CASE("a label can be pinned, steered, confined and kept out") {
    const Figure pinned =
        one_label({.text = "name", .pins = {{.text = "The label", .dx = -60, .dy = -40}}});
    CHECK(distance(box_of(pinned, "The label").center(), middle_dot(pinned) + Point{-60, -40}) <
          0.01);
    const Figure steered = one_label({.text = "name", .direction = label::Direction::bottom});
    CHECK(box_of(steered, "The label").y0 > middle_dot(steered).y);
    const Figure confined = one_label({.text = "name", .within = Region{.x = {0, 4}}});
    CHECK(box_of(confined, "The label").x1 < middle_dot(confined).x - 50);
    const Figure kept_out = one_label({.text = "name", .avoid = {{.x = {5.1, 10}}}});
    CHECK(box_of(kept_out, "The label").x1 < middle_dot(kept_out).x + 7);
    CHECK(items_of<scene::Polyline>(one_label({.text = "name", .always_leader = true})).size() ==
          1);
    CHECK(warnings_of(one_label({.text = "name", .pins = {{.text = "Nobody"}}})) ==
          mentions("no label has the text \"Nobody\""));
}

TEST_CASE("a label's style comes from constants or columns, and its box is what is drawn") {
    const Figure styled = one_label({.text = "name", .size = "points", .color = "ink"});
    CHECK(text_named(styled, "The label").color == rgb(0x008080));
    CHECK(text_named(styled, "The label").shaped.font_size == 20);
    CHECK(text_named(one_label({.text = "name", .wrap = 30}), "The label").shaped.lines.size() ==
          2);

    const Figure turned = one_label({.text = "name", .fill = "gold", .rotate = 90});
    const Box placed = turned.report().labelings.at(0).placement.labels.at(0).box;
    CHECK(placed.height() > 2 * placed.width());
    CHECK(items_of<scene::Rectangle>(turned).at(0).box == placed);
    CHECK(contains(placed, box_of(turned, "The label")));
}

TEST_CASE("a stop token cancels a layout") {
    std::stop_source source;
    source.request_stop();
    CHECK(error_of([&] {
              layout({.marks = {dot(cloud(9), {.x = "x", .y = "y"})}},
                     {.stop = source.get_token()});
          }) == mentions("cancelled"));
}

TEST_CASE("each limit is named when it is passed") {
    const Table table = cloud(20);
    const auto refusal = [](const Chart& chart, const Limits& limits) {
        return error_of([&] { layout(chart, {.limits = limits}); });
    };
    const Chart dots{.marks = {dot(table, {.x = "x", .y = "y", .label = {"name"}})}};
    CHECK(refusal({.width = 30'000, .height = 30'000, .marks = dots.marks}, {}) ==
          mentions("\"pixels\""));
    CHECK(refusal(dots, {.rows = 19}) == mentions("\"rows\""));
    CHECK(refusal(dots, {.marks = 0}) == mentions("\"marks\""));
    CHECK(refusal(dots, {.labels = 19}) == mentions("\"labels\""));
    CHECK(refusal(dots, {.text_bytes = 9}) == mentions("\"text_bytes\""));
    CHECK(refusal({.marks = {bar(table, {.x = "name"})}}, {.categories = 19}) ==
          mentions("\"categories\""));
    CHECK(refusal({.facet = {.by = "name"}, .marks = dots.marks}, {.facets = 19}) ==
          mentions("\"facets\""));
    CHECK(refusal({.x = {.ticks = {1, 2}}, .marks = dots.marks}, {.ticks = 1}) ==
          mentions("\"ticks\""));
    CHECK(refusal({.marks = {histogram(table, {.x = "x", .bins = 9})}}, {.bins = 8}) ==
          mentions("\"bins\""));
}

} // namespace
} // namespace legible::testing
