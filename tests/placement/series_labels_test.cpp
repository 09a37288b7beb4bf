#include "harness/random.hpp"
#include "layout/promise.hpp"

namespace legible::testing {
namespace {

/// Two lines that cross between the second year and the third.
Table crossing() {
    return parse_table("year,town,n\n2020,Ash,10\n2021,Ash,31\n2022,Ash,42\n2023,Ash,60\n"
                       "2020,Elm,12\n2021,Elm,33\n2022,Elm,40\n2023,Elm,57\n");
}

Figure towns(const Label& label, const Table& table = crossing()) {
    return layout(
        {.marks = {line(table, {.x = "year", .y = "n", .color = "town", .label = label})}});
}

Texts methods_of(const Figure& figure) {
    Texts methods;
    for (const Labeling& labeling : figure.report().labelings) {
        methods.push_back(labeling.method);
    }
    return methods;
}

std::vector<Point> first_line(const Figure& figure) {
    return items_of<scene::Polyline>(figure).front().points;
}

TEST_CASE("a label at the start takes the first row, and stands to its left") {
    const Figure figure = towns({.template_ = "{town} {n}", .at = LabelAt::start});
    CHECK(sorted(texts_of(figure, TextRole::label)) == Texts{"Ash 10", "Elm 12"});
    CHECK(box_of(figure, "Ash 10").x1 < first_line(figure).front().x);
    CHECK(box_of(figure, "Ash 10").x1 == doctest::Approx(box_of(figure, "Elm 12").x1));
    CHECK(texts_of(figure, TextRole::legend).empty());
}

TEST_CASE("each column of a slope chart is in the order of its own values") {
    const Figure figure = towns({.template_ = "{town} {n}", .at = LabelAt::both});
    CHECK(box_of(figure, "Elm 12").y1 <= box_of(figure, "Ash 10").y0);
    CHECK(box_of(figure, "Ash 60").y1 <= box_of(figure, "Elm 57").y0);
    CHECK(box_of(figure, "Ash 60").x0 > first_line(figure).back().x);
    CHECK(broken_promise(figure, Roominess::roomy) == "");
}

TEST_CASE("a slope chart that gives every value has no y axis, unless one is asked for") {
    Chart chart{
        .marks = {line(parse_table("when,town,n\nThen,Ash,10\nNow,Ash,31\nThen,Elm,12\nNow,Elm,25"),
                       {.x = "when",
                        .y = "n",
                        .color = "town",
                        .label = {.template_ = "{town} {n}", .at = LabelAt::both}})}};
    CHECK(texts_of(layout(chart), TextRole::tick) == Texts{"Then", "Now"});
    chart.y.title = "Shops";
    CHECK(texts_of(layout(chart), TextRole::tick).size() > 4);
}

TEST_CASE("a series of one point is named once, on its own side") {
    const Table table = parse_table("year,town,n\n1,Ash,10\n2,Ash,20\n1,Elm,15\n2,Fir,12");
    const Figure figure = towns({.at = LabelAt::both}, table);
    CHECK(sorted(texts_of(figure, TextRole::label)) == Texts{"Ash", "Ash", "Elm", "Fir"});
    CHECK(box_of(figure, "Elm").x1 < first_line(figure).front().x);
    CHECK(box_of(figure, "Fir").x0 > first_line(figure).back().x);
}

TEST_CASE("a highlight names the chosen line alone, and draws it last, in every facet") {
    const Table table = parse_table("year,town,n,in\n1,Ash,1,N\n2,Ash,2,N\n1,Elm,2,N\n2,Elm,1,N\n"
                                    "1,Ash,3,S\n2,Ash,2,S\n1,Elm,2,S\n2,Elm,4,S");
    const Figure figure = layout({.facet = {.by = "in"},
                                  .marks = {line(table, {.x = "year", .y = "n", .series = "town"})},
                                  .highlight = {"Ash"}});
    CHECK(texts_of(figure, TextRole::label) == Texts{"Ash", "Ash"});
    const std::vector<scene::Polyline> lines = items_of<scene::Polyline>(figure);
    REQUIRE(lines.size() == 4);
    CHECK(lines[0].stroke.color.red == lines[0].stroke.color.blue);
    CHECK(lines[1].stroke.color.red < lines[1].stroke.color.blue);
    CHECK(lines[1].stroke.width > lines[0].stroke.width);
    CHECK(lines[1].points.back().y < lines[1].points.front().y);
}

TEST_CASE("under a fixed domain a value is that of its point, and a name stands at the cut") {
    const auto cut = [](const Axis& x, const Axis& y, const Label& label) {
        return layout({.x = x,
                       .y = y,
                       .marks = {line(crossing(),
                                      {.x = "year", .y = "n", .color = "town", .label = label})}});
    };
    const Label values{.template_ = "{town} {n}", .at = LabelAt::both};
    CHECK(sorted(texts_of(cut({}, {.domain = {11, 50}}, values), TextRole::label)) ==
          Texts{"Ash 31", "Ash 42", "Elm 12", "Elm 40"});
    CHECK(methods_of(cut({.domain = {2020, 2022.6}}, {}, {})) == Texts{"series-end"});
    CHECK(cut({.domain = {2020, 2020.9}}, {}, values).report().dropped.size() == 2);
}

TEST_CASE("the two years of a slope chart head its columns") {
    const Table table =
        parse_table("year,town,n\n1955,Ash,10\n2005,Ash,20\n1955,Elm,15\n2005,Elm,12");
    const Figure figure = towns({.template_ = "{town} {n}", .at = LabelAt::both}, table);
    CHECK(texts_of(figure, TextRole::tick) == Texts{"1955", "2005"});
}

TEST_CASE("a band round a line leaves the naming to the line") {
    const Figure figure =
        layout({.marks = {area(crossing(), {.x = "year", .y = "n", .to = 0, .color = "town"}),
                          line(crossing(), {.x = "year", .y = "n", .color = "town"})}});
    CHECK(sorted(texts_of(figure, TextRole::label)) == Texts{"Ash", "Elm"});
}

TEST_CASE("tied dots on lines show their number once, inside") {
    const Table table = parse_table("year,town,n\n1,Ash,1\n2,Ash,7\n1,Elm,9\n2,Elm,7");
    const Figure figure =
        layout({.marks = {line(table, {.x = "year", .y = "n", .series = "town"}),
                          dot(table, {.x = "year", .y = "n", .size = 12, .label = {"n"}})}});
    CHECK(sorted(texts_of(figure, TextRole::label)) == Texts{"1", "7", "9"});
    CHECK(figure.report().dropped.empty());
}

TEST_CASE("ends take what an aggregate made of their rows") {
    const Table table = parse_table("year,n\n1,1\n1,3\n2,5\n3,10\n3,20");
    const auto labels = [&](LabelAt at) {
        return sorted(texts_of(layout({.marks = {line(table, {.x = "year",
                                                              .y = "n",
                                                              .aggregate = Aggregate::mean,
                                                              .label = {.text = "n", .at = at}})}}),
                               TextRole::label));
    };
    CHECK(labels(LabelAt::both) == Texts{"15", "2"});
    CHECK(labels(LabelAt::points) == Texts{"15", "2", "5"});
}

TEST_CASE("values go above the upper line and below the lower, and each line is named once") {
    const Figure figure = towns({.at = LabelAt::points});
    const std::vector<Point> ash = first_line(figure);
    CHECK(box_of(figure, "31").y0 > ash[1].y);
    CHECK(box_of(figure, "33").y1 < ash[1].y);
    CHECK(box_of(figure, "42").y1 < ash[2].y);
    CHECK(box_of(figure, "40").y0 > ash[2].y);
    CHECK(texts_of(figure, TextRole::label).size() == 10);
    CHECK(texts_of(figure, TextRole::legend).empty());
}

TEST_CASE("the values of lines in separate marks keep to their own sides too") {
    const Table table = parse_table("year,a,b\n1,11,12\n2,22,21\n3,31,32");
    const Label values{.at = LabelAt::points};
    const Figure figure =
        layout({.marks = {line(table, {.x = "year", .y = "a", .label = values}),
                          line(table, {.x = "year", .y = "b", .label = values})}});
    const std::vector<Point> first = first_line(figure);
    CHECK(box_of(figure, "11").y0 > first[0].y);
    CHECK(box_of(figure, "22").y1 < first[1].y);
    CHECK(box_of(figure, "31").y0 > first[2].y);
}

TEST_CASE("a condition chooses among the points") {
    const Figure figure = towns({.text = "n", .where = "n > 50", .at = LabelAt::points});
    CHECK(sorted(texts_of(figure, TextRole::label)) == Texts{"57", "60", "Ash", "Elm"});
}

TEST_CASE("names along lines turn with them, and take no gutter") {
    const Figure figure = towns({.at = LabelAt::along});
    CHECK(methods_of(figure) == Texts{"along"});
    CHECK(text_named(figure, "Ash").angle < -10);
    CHECK(first_line(figure).back().x > 680);
    CHECK(broken_promise(figure, Roominess::roomy) == "");
}

TEST_CASE("lines that end at one point are named along their length unasked") {
    const Table table = parse_table("year,town,n\n1,Ash,10\n2,Ash,50\n1,Elm,90\n2,Elm,50");
    CHECK(methods_of(towns({}, table)) == Texts{"along"});
    CHECK(methods_of(towns({.at = LabelAt::end}, table)) == Texts{"series-end"});
}

TEST_CASE("a name too wide for any gutter runs along its line") {
    const std::string name(44, 'm');
    const Table table =
        parse_table("year,town,n\n1," + name + ",10\n2," + name + ",20\n1,Elm,90\n2,Elm,80");
    CHECK(methods_of(towns({}, table)) == Texts{"series-end", "along"});
}

TEST_CASE("a place on a line is refused where it could do nothing") {
    const auto refusal = [](const Mark& mark) {
        return error_of([&] { layout({.marks = {mark}}); });
    };
    const Label along{.at = LabelAt::along};
    CHECK(refusal(dot(crossing(), {.x = "year", .y = "n", .label = along})) ==
          mentions("marks[0].label.at: only the labels of a line"));
    CHECK(refusal(line(crossing(), {.x = "year", .y = "n", .label = along})) ==
          mentions("marks[0].label.at: these lines have no names"));
    CHECK(error_of([] { towns({.rotate = 20, .at = LabelAt::along}); }) ==
          mentions("marks[0].label.rotate: names along a line turn with it"));
}

TEST_CASE("named lines are drawn over the others") {
    const Figure figure = towns({.text = "town", .where = "town = 'Ash'"});
    const std::vector<scene::Polyline> lines = items_of<scene::Polyline>(figure);
    CHECK(lines[1].points.back().y < lines[0].points.back().y);
}

TEST_CASE("the labels of dots at the ends of lines stand in columns, and name each line once") {
    const Table table =
        parse_table("when,town,n\nThen,Ash,10\nNow,Ash,31\nThen,Elm,10.1\nNow,Elm,31.1\n"
                    "Then,Fir,10.2\nNow,Fir,20");
    const Figure figure = layout(
        {.marks = {line(table, {.x = "when", .y = "n", .color = "town"}),
                   dot(table, {.x = "when", .y = "n", .label = {.template_ = "{town} {n}"}})}});
    CHECK(methods_of(figure) == Texts{"series-end", "series-end"});
    CHECK(texts_of(figure, TextRole::label).size() == 6);
    CHECK(box_of(figure, "Fir 10.2").y1 <= box_of(figure, "Elm 10.1").y0);
}

TEST_CASE(
    "a number stays in its dot when a line runs under it, but not when one is drawn over it") {
    const Table table = parse_table("x,y\n1,1\n2,2\n3,3");
    const Mark dots = dot(table, {.x = "x", .y = "y", .size = 14, .label = {"y"}});
    const Mark near = line(parse_table("x,y\n1,1.02\n3,3.02"), {.x = "x", .y = "y"});
    const auto offset = [](const Figure& figure) {
        const scene::Dot middle = items_of<scene::Dots>(figure).front().dots[1];
        const auto label = std::ranges::find_if(figure.report().texts, [](const DrawnText& text) {
            return text.role == TextRole::label && text.text == "2";
        });
        return distance(label->box.center(), Point{middle.x, middle.y});
    };
    CHECK(offset(layout({.marks = {near, dots}})) < 0.01);
    CHECK(offset(layout({.marks = {dots, near}})) > 3);
}

TEST_CASE("labels of close rules are staggered above the frame, each against its own rule") {
    std::vector<Mark> marks{line(crossing(), {.x = "year", .y = "n", .series = "town"})};
    for (const auto& [x, text] :
         {std::pair(2021.0, "Opening"), {2021.06, "Closing"}, {2021.12, "Flooding"}}) {
        marks.push_back(rule({}, {.x = x, .label = {text}}));
    }
    const Figure figure = layout({.marks = marks});
    CHECK(methods_of(figure) == Texts{"stagger"});
    for (const scene::Rule& drawn : items_of<scene::Rule>(figure)) {
        for (const char* text : {"Opening", "Closing", "Flooding"}) {
            CHECK_FALSE(clipped({drawn.from, drawn.to}, box_of(figure, text)));
        }
    }
    marks.pop_back();
    CHECK(methods_of(layout({.marks = marks})) == Texts{"rule", "rule"});
}

TEST_CASE("turned labels lie closer than their upright boxes could, and still meet nothing") {
    Random random(6);
    for (const double angle : {-60.0, -30.0, 45.0, 135.0}) {
        Table table;
        const auto rows = std::views::iota(0, 45);
        table.add("x", rows, [&](int /*row*/) { return random.normal(0, 1); });
        table.add("y", rows, [&](int /*row*/) { return random.normal(0, 1); });
        table.add("name", rows, [](int row) { return "Station " + std::to_string(row); });
        const Figure figure =
            layout({.marks = {dot(
                        table, {.x = "x", .y = "y", .label = {.text = "name", .rotate = angle}})}});
        CHECK(broken_promise(figure, Roominess::roomy) == "");
        CHECK(text_named(figure, "Station 0").angle == angle);
        CHECK(first_conflict(figure.report().labelings.front().placement.labels) != "");
    }
}

} // namespace
} // namespace legible::testing
