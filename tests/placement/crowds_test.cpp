#include "harness/random.hpp"
#include "layout/promise.hpp"

#include <map>

namespace legible::testing {
namespace {

/// A normal cloud, of which the first `named` rows have a name. "rank" rises with the row.
Table cloud(int rows, int named) {
    Random random(11);
    const auto all = std::views::iota(0, rows);
    Table table;
    table.add("x", all, [&](int) { return random.normal(0, 1); });
    table.add("y", all, [&](int) { return random.normal(0, 1); });
    return table.add("rank", all).add("name", all, [&](int row) {
        return row < named ? "Place " + std::to_string(row) : "";
    });
}

Mark named_dots(const Table& table, Label label = {}) {
    label.text = "name";
    return dot(table, {.x = "x", .y = "y", .label = label});
}

const Labeling& labeling_of(const Figure& figure, std::string_view method) {
    const std::vector<Labeling>& all = figure.report().labelings;
    const auto found = std::ranges::find(all, method, &Labeling::method);
    REQUIRE(found != all.end());
    return *found;
}

Point site_of(const Labeling& labeling, std::size_t site) {
    return {labeling.scatter->sites.at(site).x, labeling.scatter->sites.at(site).y};
}

TEST_CASE("a few names in a cloud are all drawn, and their dots ringed on top") {
    const Figure figure = layout({.marks = {named_dots(cloud(3000, 10))}});
    CHECK(broken_promise(figure, Roominess::roomy) == "");
    const Labeling& scatter = labeling_of(figure, "scatter");
    CHECK(std::ranges::count(scatter.placement.labels, true, &label::PlacedLabel::relaxed) > 0);
    const scene::Dots last = items_of<scene::Dots>(figure).back();
    CHECK(last.dots.at(0).x == doctest::Approx(site_of(scatter, 9).x));
    CHECK(last.outline.width > 1);
}

TEST_CASE("rings change no bubble's size, cover no pin, and pick out only a minority") {
    Table table = cloud(400, 20);
    table.add("size", std::views::iota(0, 400), [](int row) { return 1 + row * row; });
    const Figure bubbles =
        layout({.marks = {dot(table, {.x = "x", .y = "y", .size = "size", .label = {"name"}})}});
    std::map<std::pair<float, float>, float> radii;
    std::size_t rings = 0;
    for (const scene::Dots& group : items_of<scene::Dots>(bubbles)) {
        for (const scene::Dot& dot : group.dots) {
            const auto [own, is_first] = radii.try_emplace({dot.x, dot.y}, dot.radius);
            rings += is_first ? 0 : 1;
            CHECK(dot.radius == doctest::Approx(own->second));
        }
    }
    CHECK(rings == 20);

    const Axis wide{.domain = {-40, 40}};
    const auto rings_among = [&](int rows) {
        const Figure figure =
            layout({.x = wide, .y = wide, .marks = {named_dots(cloud(rows, 12))}});
        return items_of<scene::Dots>(figure).size() - 1;
    };
    CHECK(rings_among(20) == 0);
    CHECK(rings_among(40) > 0);

    const auto rings_with = [](const Label& label) {
        return items_of<scene::Dots>(layout({.marks = {named_dots(cloud(2000, 3), label)}})).size();
    };
    CHECK(rings_with({.pins = {{.text = "Place 0"}}}) < rings_with({}));
}

TEST_CASE("labels that may not relax are dropped, and the warning says what would help") {
    const Figure figure = layout({.marks = {named_dots(cloud(3000, 10), {.relax = false})}});
    CHECK_FALSE(figure.report().dropped.empty());
    CHECK(warnings_of(figure) == mentions(R"("relax": true)"));
    CHECK(broken_promise(figure) == "");
}

TEST_CASE("advice names only what applies") {
    const doctest::String cells = warnings_of(figure_of(R"({"width": 150, "height": 200,
        "data": {"x": ["a", "b"], "n": ["Far too long for its cell", "c"]},
        "marks": [{"type": "heatmap", "x": "x", "y": "x", "label": {"text": "n", "size": 9}}]})"));
    CHECK(cells == mentions("); a larger canvas would help"));
    const doctest::String hidden = warnings_of(figure_of(R"({"x": {"domain": [0, 1]},
        "marks": [{"type": "band", "x": 5, "to": 6, "label": "Later"}]})"));
    CHECK(hidden == mentions(R"(); a wider "domain" would help)"));
    const Label shut_out{.avoid = {{.x = {-9, 9}}}};
    CHECK(warnings_of(layout({.marks = {named_dots(cloud(5, 5), shut_out)}})) ==
          mentions(R"(a smaller "avoid")"));
}

TEST_CASE("labels go from the bottom") {
    const Label ranked{.priority = "rank"};
    const Figure figure =
        layout({.width = 520, .height = 400, .marks = {named_dots(cloud(200, 200), ranked)}});
    REQUIRE_FALSE(figure.report().dropped.empty());
    CHECK(std::ranges::max(figure.report().dropped, {}, &DroppedText::row).row < 175);
}

TEST_CASE("an overfull chart still shows a good number of labels") {
    const Label hasty{.effort = label::Effort::fast};
    for (const int rows : {500, 5000}) {
        const Figure figure = layout({.marks = {named_dots(cloud(rows, rows), hasty)}});
        const std::size_t shown = texts_of(figure, TextRole::label).size();
        CHECK(shown > 60);
        CHECK(shown + figure.report().dropped.size() == static_cast<std::size_t>(rows));
        CHECK(broken_promise(figure) == "");
    }
}

TEST_CASE("a group is named once, where it is densest, in place of a legend") {
    // The mean of "Split" lies in the gap between its parts.
    Random random(3);
    const auto rows = std::views::iota(0, 900);
    Table table;
    table.add("x", rows, [&](int row) { return random.normal(row < 350 ? 0 : 20, 1); });
    table.add("y", rows, [&](int row) { return random.normal(row < 600 ? 0 : 12, 1); });
    table.add("kind", rows, [](int row) { return row < 600 ? "Split" : "Whole"; });
    const Label groups{.text = "kind", .per = LabelPer::group};
    const Figure figure =
        layout({.marks = {dot(table, {.x = "x", .y = "y", .color = "kind", .label = groups})}});
    CHECK(texts_of(figure, TextRole::label) == Texts{"Split", "Whole"});
    CHECK(texts_of(figure, TextRole::legend).empty());
    CHECK(labeling_of(figure, "group").placement.labels.size() == 2);
    const std::vector<scene::Dot> dots = items_of<scene::Dots>(figure).front().dots;
    Point heart;
    for (const scene::Dot& dot : std::span(dots).first(350)) {
        heart = heart + Point{dot.x, dot.y} * (1.0 / 350);
    }
    CHECK(distance(box_of(figure, "Split").center(), heart) < 12);
    CHECK(refusal_of(R"({"data": {"x": ["a"]},
        "marks": [{"type": "bar", "x": "x", "label": {"text": "x", "per": "group"}}]})") ==
          mentions("label.per"));
}

TEST_CASE("a name does not hide the whole of a small group") {
    const Figure figure = figure_of(R"({"data": {"x": [0, 0.01, 5], "n": ["Pair", "Pair", "One"]},
        "marks": [{"type": "dot", "x": "x", "y": "x", "label": {"text": "n", "per": "group"}}]})");
    const std::vector<scene::Dot> dots = items_of<scene::Dots>(figure).front().dots;
    CHECK(distance({dots[0].x, dots[0].y}, box_of(figure, "Pair")) >= dots[0].radius);
}

TEST_CASE("the name of a group obeys the controls") {
    const auto rows = std::views::iota(0, 300);
    Table table = cloud(300, 0);
    table.add("kind", rows, [](int) { return "All"; });
    const auto figure_with = [&](Label label) {
        label.text = "kind";
        label.per = LabelPer::group;
        const Axis wide{.domain = {-10, 10}};
        return layout(
            {.x = wide, .y = wide, .marks = {dot(table, {.x = "x", .y = "y", .label = label})}});
    };
    const Box plain = box_of(figure_with({}), "All");
    CHECK(box_of(figure_with({.direction = label::Direction::top}), "All").y1 < plain.y0);
    CHECK(box_of(figure_with({.within = Region{.x = {5, 10}}}), "All").x0 > plain.x1 + 100);
    const Figure led = figure_with({.always_leader = true});
    CHECK_FALSE(labeling_of(led, "scatter").placement.labels.at(0).leader.empty());
}

TEST_CASE("a relaxed label spares a dot that another method has named") {
    Table pinned;
    pinned.add("x", {0.25}).add("y", {0}).add("name", {"Pinned"});
    Table crowded;
    crowded.add("x", {0}).add("y", {0}).add("name", {"In the crowd"});
    const Axis full{.domain = {-1.5, 1.5}};
    const Figure figure = layout(
        {.x = full,
         .y = full,
         .marks = {dot(cloud(8000, 0), {.x = "x", .y = "y"}),
                   named_dots(pinned, {.pins = {{.text = "Pinned", .dx = 10, .dy = 80}}}),
                   named_dots(crowded, {.direction = label::Direction::right, .max_leader = 4})}});
    const label::ScatterProblem& problem = *labeling_of(figure, "scatter").scatter;
    const Point spared = site_of(labeling_of(figure, "fixed"), 0);
    CHECK(std::ranges::any_of(problem.obstacles, [&](const label::Obstacle& obstacle) {
        return obstacle.box && obstacle.crossable && contains(*obstacle.box, spared);
    }));
    CHECK_FALSE(contains(box_of(figure, "In the crowd"), spared));
}

TEST_CASE("pins whose leaders would cross both stay, and one leader bends") {
    const Figure figure = figure_of(R"({"x": {"domain": [-1, 2]}, "y": {"domain": [-1, 2]},
        "data": {"x": [0, 1], "y": [0, 0], "n": ["A", "B"]},
        "marks": [{"type": "dot", "x": "x", "y": "y", "label": {"text": "n",
            "pins": [{"text": "A", "x": 1, "y": 1}, {"text": "B", "x": 0, "y": 1}]}}]})");
    CHECK(warnings_of(figure) == "");
    CHECK(broken_promise(figure, Roominess::roomy) == "");
    const std::vector<label::PlacedLabel>& pins = labeling_of(figure, "fixed").placement.labels;
    REQUIRE(pins.size() == 2);
    CHECK(pins[0].leader.size() == 2);
    CHECK(pins[1].leader.size() == 3);
}

TEST_CASE("a pin whose point lies under fixed text stays, with a leader from that text") {
    const Figure figure =
        figure_of(R"({"x": {"domain": [-1, 1]}, "y": {"domain": [-1, 1]}, "marks": [
        {"type": "text", "x": 0, "y": 0, "label": "Fixed", "fixed": true},
        {"type": "text", "x": 0, "y": 0, "label": {"text": "A", "pins": [{"text": "A", "dx": 90}]}}]})");
    CHECK(warnings_of(figure) == "");
    CHECK(box_of(figure, "A").center().x ==
          doctest::Approx(box_of(figure, "Fixed").center().x + 90));
    CHECK(broken_promise(figure, Roominess::roomy) == "");
}

TEST_CASE("pins of one text go to its labels in turn, and a pin that does no good is reported") {
    const auto with_pins = [](const std::string& pins, const std::string& more = "") {
        return figure_of(R"({"x": {"domain": [-1, 3]}, "y": {"domain": [-1, 3]}, )" + more + R"(
            "data": {"x": [0, 1, 2], "n": ["A", "A", "B"]},
            "marks": [{"type": "dot", "x": "x", "y": "x", "label": {"text": "n", "pins": )" +
                         pins + "}}]}");
    };
    const Figure both = with_pins(R"([{"text": "A", "dy": -40}, {"text": "A", "dy": 40}])");
    const Labeling& scatter = labeling_of(both, "scatter");
    CHECK(scatter.placement.labels.at(0).box.center().y ==
          doctest::Approx(site_of(scatter, 0).y - 40));
    CHECK(scatter.placement.labels.at(1).box.center().y ==
          doctest::Approx(site_of(scatter, 1).y + 40));
    CHECK(warnings_of(both) == "");
    CHECK(warnings_of(with_pins(R"([{"text": "B", "dy": -40}, {"text": "B", "dy": 40}])")) ==
          mentions("pins[1]: replaces an earlier pin"));
    CHECK(warnings_of(with_pins(R"([{"text": "A", "x": 2, "y": 2}])")) ==
          mentions(R"("A" hides a labelled dot)"));
    const std::string facets = R"("facet": "n",)";
    CHECK(warnings_of(with_pins(R"([{"text": "B", "dy": 40}])", facets)) == "");
    CHECK(warnings_of(with_pins(R"([{"text": "C", "dy": 40}])", facets)) ==
          mentions(R"(no label has the text "C")"));
}

TEST_CASE("a pin is drawn over dots, and only text displaces it, with a warning") {
    Label pinned{.pins = {{.text = "Place 0", .x = 0, .y = 0}}};
    const Figure figure = layout({.marks = {named_dots(cloud(2000, 2), pinned)}});
    const Box zero = box_of(figure, "Place 0");
    CHECK(labeling_of(figure, "fixed").placement.labels.at(0).box.x0 == doctest::Approx(zero.x0));
    CHECK(warnings_of(figure) == "");

    pinned.pins.push_back({.text = "Place 1", .x = 0, .y = 0});
    const Figure both = layout({.marks = {named_dots(cloud(2000, 2), pinned)}});
    CHECK(box_of(both, "Place 0") == zero);
    CHECK(warnings_of(both) == mentions(R"("Place 1" would collide)"));
    CHECK(broken_promise(both, Roominess::roomy) == "");
}

TEST_CASE("a pin that covers nothing is a scatter label") {
    const Label pinned{.pins = {{.text = "Place 0", .dx = 30, .dy = -20}}};
    const Axis wide{.domain = {-6, 6}};
    const Figure figure =
        layout({.x = wide, .y = wide, .marks = {named_dots(cloud(3, 3), pinned)}});
    REQUIRE(figure.report().labelings.size() == 1);
    const Point at = site_of(labeling_of(figure, "scatter"), 0);
    CHECK(distance(box_of(figure, "Place 0").center(), at + Point{30, -20}) < 0.01);
}

TEST_CASE("fixed text stands at its point, by its alignment") {
    for (const auto& [align, share] :
         {std::pair(TextAlign::left, 0.0), std::pair(TextAlign::center, 0.5),
          std::pair(TextAlign::right, 1.0)}) {
        Table points;
        points.add("x", {0, 1}).add("name", {"First", "Second"});
        const Figure figure = layout(
            {.marks = {
                 dot(points, {.x = "x", .y = "x"}),
                 text(points,
                      {.x = "x", .y = "x", .label = {"name"}, .fixed = true, .align = align})}});
        const scene::Dot dot = items_of<scene::Dots>(figure).front().dots.at(1);
        const Box box = box_of(figure, "Second");
        CHECK(std::lerp(box.x0, box.x1, share) == doctest::Approx(dot.x));
        CHECK(box.center().y == doctest::Approx(dot.y));
        CHECK(warnings_of(figure) == "");
    }
    CHECK(refusal_of(
              R"({"marks": [{"type": "text", "x": 1, "y": 1, "label": "A", "align": "left"}]})") ==
          mentions("marks[0].align"));
}

void check_key_matches_plot(const Figure& figure) {
    const auto numbers_in = [&](TextRole role) {
        Texts texts = sorted(texts_of(figure, role));
        std::erase_if(texts, [](const std::string& text) { return text.starts_with("Place"); });
        return texts;
    };
    CHECK_FALSE(numbers_in(TextRole::key).empty());
    CHECK(numbers_in(TextRole::key) == numbers_in(TextRole::label));
    CHECK(broken_promise(figure) == "");
}

TEST_CASE("with a key nothing is dropped, and its numbers are those on the plot") {
    const Label keyed{.effort = label::Effort::fast, .overflow = Overflow::key};
    const Figure figure = layout({.width = 500, .marks = {named_dots(cloud(140, 140), keyed)}});
    CHECK(figure.report().dropped.empty());
    check_key_matches_plot(figure);
}

TEST_CASE("a key that a given height cannot hold keeps its numbers true, and says so") {
    const Label keyed{.effort = label::Effort::fast, .overflow = Overflow::key};
    const Figure figure =
        layout({.width = 500, .height = 260, .marks = {named_dots(cloud(200, 200), keyed)}});
    check_key_matches_plot(figure);
    CHECK(warnings_of(figure) == mentions(R"(leaving out "height")"));
    CHECK_FALSE(warnings_of(figure) == mentions("overflow"));
}

TEST_CASE("many labels of one spot make a list with one leader") {
    const auto rows = std::views::iota(0, 40);
    Table table;
    table.add("x", rows, [](int row) { return row == 0 ? 0 : 1; }).add("y", rows, [](int) {
        return 1;
    });
    table.add("name", rows, [](int row) { return "Place " + std::to_string(row); });
    const Figure figure = layout({.marks = {named_dots(table)}});
    CHECK(broken_promise(figure, Roominess::roomy) == "");
    const std::vector<label::PlacedLabel>& list = labeling_of(figure, "list").placement.labels;
    CHECK(list.size() == 39);
    CHECK(std::ranges::count_if(list, [](auto& placed) { return !placed.leader.empty(); }) == 1);
}

TEST_CASE("a list leads out of a cloud, and does not hide it") {
    Table table = cloud(1000, 0);
    const auto rows = std::views::iota(0, 20);
    Table pile;
    pile.add("x", rows, [](int row) { return row * 0.001; }).add("y", rows, [](int) { return 0; });
    pile.add("name", rows, [](int row) { return "Place " + std::to_string(row); });
    const auto figure_within = [&](double reach) {
        return layout({.x = {.domain = {-reach, reach}},
                       .marks = {dot(table, {.x = "x", .y = "y"}), named_dots(pile)}});
    };
    const Figure roomy = figure_within(10);
    CHECK(labeling_of(roomy, "list").placement.labels.size() == 20);
    CHECK(broken_promise(roomy, Roominess::roomy) == "");
    const Figure full = figure_within(1.5);
    CHECK(labeling_of(full, "scatter").placement.labels.size() == 20);
}

TEST_CASE("thirty lines are all named, and a lone one at its end") {
    const auto rows = std::views::iota(0, 60);
    Table table;
    table.add("x", rows, [](int row) { return row % 2; });
    table.add("y", rows, [](int row) { return row == 1 ? 100 : row % 2 * row; });
    table.add("name", rows, [](int row) { return "Line " + std::to_string(row / 2); });
    const Figure figure =
        layout({.height = 380,
                .marks = {line(table, {.x = "x", .y = "y", .series = "name", .label = {"name"}})}});
    CHECK(broken_promise(figure, Roominess::roomy) == "");
    const Point end = items_of<scene::Polyline>(figure).front().points.back();
    CHECK(std::abs(box_of(figure, "Line 0").center().y - end.y) < 14);
}

TEST_CASE("thirty slices are all named, however their sizes fall") {
    for (const double decay : {0.0, 0.5, 1.0, 1.5}) {
        CAPTURE(decay);
        const auto rows = std::views::iota(1, 31);
        Table table;
        table.add("size", rows, [&](int row) { return std::pow(row, -decay); });
        table.add("name", rows, [](int row) { return "Slice " + std::to_string(row); });
        const Figure figure = layout({.marks = {pie(table, {.value = "size", .label = {"name"}})}});
        CHECK(broken_promise(figure, Roominess::roomy) == "");
    }
}

TEST_CASE("the nearest line of a label has ink beside its marker") {
    for (const label::Direction direction :
         {label::Direction::top_left, label::Direction::bottom_left, label::Direction::bottom,
          label::Direction::bottom_right}) {
        Table table;
        table.add("x", {1}).add("y", {1}).add("name", {"Ely\nand its villages\nfen"});
        const Figure figure = layout({.marks = {named_dots(table, {.direction = direction})}});
        const Point at = site_of(labeling_of(figure, "scatter"), 0);
        const scene::Text text = items_of<scene::Text>(figure).back();
        const typeset::TextLine& line =
            at.y < text.origin.y + 13 ? text.shaped.lines.front() : text.shaped.lines.back();
        const double left = text.origin.x + line.left;
        CHECK(std::abs(left + line.width / 2 - at.x) < line.width / 2 + 8);
    }
}

} // namespace
} // namespace legible::testing
