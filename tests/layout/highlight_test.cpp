#include "layout/painted.hpp"

namespace legible::testing {
namespace {

constexpr std::string_view plain_dots = R"({"type": "dot", "x": "x", "y": "y"})";

TEST_CASE("a highlighted category takes the first colour, on top, and alone in the legend") {
    const Figure figure = figure_of(towns(R"("highlight": ["South"])", dots_by("region")));
    CHECK(sorted(dot_colors(figure)) ==
          Texts{first_color, first_color, first_color, muted_color, muted_color});
    CHECK(texts_of(figure, TextRole::legend) == Texts{"South"});
    CHECK(warnings_of(figure) == "");
    const auto colors = [](const std::string& keys) {
        return dot_colors(figure_of(towns(keys + R"(, "legend": "none")", dots_by("region"))));
    };
    CHECK(colors(R"("highlight": ["North"])") ==
          Texts{muted_color, muted_color, first_color, first_color});
    CHECK(colors(R"("highlight": ["South"], "color": {"domain": ["North", "South"]})").back() ==
          second_color);
    CHECK(colors(R"("highlight": ["South"], "color": {"map": {"South": "teal"}})").back() ==
          "#008080");
}

TEST_CASE("a dot that is chosen by another column keeps its colour, and is named unasked") {
    const Figure figure = figure_of(towns(R"("highlight": ["Lima"])", dots_by("region")));
    CHECK(std::ranges::count(dot_colors(figure), muted_color) == 3);
    CHECK(std::ranges::count(dot_colors(figure), second_color) == 1);
    CHECK(texts_of(figure, TextRole::legend).empty());
    CHECK(texts_of(figure, TextRole::label) == Texts{"Lima"});
}

TEST_CASE("a bar is chosen by its category, and the others are grey") {
    const Figure figure = figure_of(towns(
        R"("highlight": ["Lima"])", R"({"type": "bar", "x": "town", "y": "y", "label": "y"})"));
    const std::vector<scene::Rectangle> bars = items_of<scene::Rectangle>(figure);
    const auto is_grey = [](const scene::Rectangle& bar) { return bar.fill.red == bar.fill.blue; };
    REQUIRE(std::ranges::count_if(bars, is_grey) == std::ssize(bars) - 1);
    CHECK(std::ranges::find_if_not(bars, is_grey)->box.center().x ==
          doctest::Approx(box_of(figure, "Lima").center().x));
}

TEST_CASE("lines that are chosen by their series each get a colour") {
    const Figure figure =
        figure_of(towns(R"("highlight": ["South", "North"])",
                        R"({"type": "line", "x": "x", "y": "y", "series": "region"})"));
    CHECK(text_named(figure, "South").color != text_named(figure, "North").color);
    const std::vector<scene::Polyline> lines = items_of<scene::Polyline>(figure);
    CHECK(lines.at(0).stroke.color != lines.at(1).stroke.color);
}

TEST_CASE("a chosen region is in colour and named, and the others are grey") {
    const Figure figure = figure_of(R"({"highlight": ["East"], "marks": [{"type": "shape", "source":
        {"type": "FeatureCollection", "features": [
          {"type": "Feature", "properties": {"name": "West"},
           "geometry": {"type": "Polygon", "coordinates": [[[0, 0], [1, 0], [1, 1], [0, 1]]]}},
          {"type": "Feature", "properties": {"name": "East"},
           "geometry": {"type": "Polygon", "coordinates": [[[1, 0], [2, 0], [2, 1], [1, 1]]]}}]}}]})");
    const std::vector<scene::Shape> regions = items_of<scene::Shape>(figure);
    CHECK(regions.at(0).fill.red == regions.at(0).fill.blue);
    CHECK(regions.at(1).fill.red < regions.at(1).fill.blue);
    CHECK(texts_of(figure, TextRole::label) == Texts{"East"});
}

TEST_CASE("what is chosen is named once") {
    const auto says = [](const std::string& name, std::string_view marks) {
        const Figure figure = figure_of(towns(R"("highlight": [")" + name + R"("])", marks));
        return std::ranges::count(figure.report().texts, name, &DrawnText::text);
    };
    CHECK(says("Lima", dots_by("town")) == 1);
    CHECK(says("South", plain_dots) == 1);
    CHECK(says("Lima", R"({"type": "dot", "x": "x", "y": "town"})") == 1);
    CHECK(says("Lima",
               R"({"type": "dot", "x": "x", "y": "y", "color": "town", "label": "town"})") == 1);
    CHECK(says("Oslo", R"({"type": "dot", "x": "x", "y": "y",
        "label": {"text": "town", "priority": "y", "top": 1}})") == 1);
    CHECK(says("South", dots_by("region") +
                            R"(, {"type": "line", "x": "x", "y": "y", "color": "region"})") == 1);
}

TEST_CASE("the label of a chosen dot stands out, and is the last to be dropped") {
    const Figure few = figure_of(towns(R"("highlight": ["Lima"])",
                                       R"({"type": "dot", "x": "x", "y": "y", "label": "town"})"));
    CHECK(hex_of(text_named(few, "Lima").color) == first_color);
    CHECK(hex_of(text_named(few, "Oslo").color) == "#666666");

    std::vector<double> xs;
    std::vector<double> ys;
    Texts names;
    for (int i = 0; i < 120; ++i) {
        xs.push_back(i % 12);
        ys.push_back(std::floor(i / 12.0));
        names.push_back(fmt::format("Town {}", i));
    }
    Table table;
    table.add("x", xs).add("y", ys).add("name", names);
    Chart chart{
        .width = 260,
        .height = 200,
        .marks = {dot(
            table, {.x = "x",
                    .y = "y",
                    .label = {.text = "name", .priority = "y", .effort = label::Effort::fast}})}};
    CHECK(std::ranges::count(texts_of(layout(chart), TextRole::label), "Town 55") == 0);
    chart.highlight = {"Town 55"};
    CHECK(std::ranges::count(texts_of(layout(chart), TextRole::label), "Town 55") == 1);
}

TEST_CASE("a panel without the chosen one is all grey") {
    const Figure figure =
        figure_of(towns(R"("highlight": ["Lima"], "facet": "region")", plain_dots));
    CHECK(dot_colors(figure) == Texts{muted_color, muted_color, muted_color, first_color});
}

TEST_CASE("marks with names mute each other, in any order, and other marks are untouched") {
    const std::string marks = R"({"type": "line", "x": "x", "y": "y", "name": "Sales"},
        {"type": "line", "x": "x", "y": "x", "name": "Costs"}, {"type": "trend", "x": "x", "y": "y"})";
    CHECK(sorted(line_colors(figure_of(towns(R"("highlight": ["Costs"])", marks)))) ==
          Texts{"#1d1d1f", first_color, muted_color});
    const Figure with_target = figure_of(
        towns(R"("highlight": ["South"])",
              dots_by("region") +
                  R"(, {"type": "line", "x": "x", "y": "x", "name": "Target", "color": "red"})"));
    CHECK(line_colors(with_target) == Texts{"#ff0000"});
}

TEST_CASE("what one mark chooses lies over what a later mark mutes") {
    const Figure figure = figure_of(towns(R"("highlight": ["North"], "legend": "none")",
                                          dots_by("region") + "," + dots_by("region")));
    const Texts colors = dot_colors(figure);
    CHECK(std::ranges::count(std::span(colors).first(4), muted_color) == 4);
    CHECK(std::ranges::count(std::span(colors).last(4), first_color) == 4);
}

TEST_CASE("numbers and dates are highlighted in any spelling") {
    const auto chosen = [](std::string_view name, std::string_view cells) {
        const Figure figure = figure_of(fmt::format(
            R"({{"highlight": [{}], "data": {{"x": [1, 2], "y": [1, 2], "c": [{}]}}, "legend": "none",
            "color": {{"type": "category"}}, "marks": [{}]}})",
            name, cells, dots_by("c")));
        return dot_colors(figure) == Texts{muted_color, first_color};
    };
    CHECK(chosen("4", "4, 6"));
    CHECK(chosen(R"("4")", R"("4.0", "6.5")"));
    CHECK(chosen("4", R"("4", "other")"));
    CHECK(chosen(R"("2025-03-04")", R"("4 March 2025", "5 March 2025")"));
    CHECK(!chosen("1", R"("<1", "2")"));
}

TEST_CASE("every kind of mark mutes what is not chosen") {
    const auto with = [](std::string_view mark) {
        return figure_of(towns(R"("highlight": ["South"], "legend": "none")", mark));
    };
    const Texts both{muted_color, first_color};
    CHECK(fill_colors<scene::Shape>(
              with(R"({"type": "area", "x": "x", "y": "y", "color": "region"})")) == both);
    CHECK(sorted(fill_colors<scene::Shape>(
              with(R"({"type": "pie", "value": "y", "label": "region"})"))) == sorted(both));
    CHECK(line_colors(with(R"({"type": "trend", "x": "x", "y": "y", "color": "region"})")) == both);
    CHECK(dot_colors(with(R"({"type": "timeline", "x": "x"})")) ==
          Texts{muted_color, muted_color, first_color, first_color});
    const Texts boxes =
        fill_colors<scene::Rectangle>(with(R"({"type": "box", "x": "region", "y": "y"})"));
    CHECK(boxes == Texts{"#e6e6e6", "#9fc2e3"});
    // The chosen part of a histogram stands on the axis, where its shape shows.
    CHECK(fill_colors<scene::Rectangle>(
              with(R"({"type": "histogram", "x": "x", "bins": 1, "color": "region"})"))
              .front() == first_color);
    const auto cells = items_of<scene::Rectangle>(
        with(R"({"type": "heatmap", "x": "region", "y": "town", "color": "y"})"));
    const auto is_pale = [](const scene::Rectangle& cell) { return cell.fill.blue > 200; };
    CHECK(std::ranges::count_if(cells, is_pale) == 2);
}

TEST_CASE("a chosen slice is not merged into the rest") {
    const Figure figure =
        figure_of(towns(R"("highlight": ["Oslo"])",
                        R"({"type": "pie", "value": "y", "label": "town", "other_below": 0.3})"));
    CHECK(std::ranges::count(texts_of(figure, TextRole::label), "Oslo") == 1);
    CHECK(std::ranges::count(texts_of(figure, TextRole::label), "Other") == 1);
}

TEST_CASE("a name that matches nothing changes nothing, and the warning offers the nearest") {
    const Figure figure = figure_of(towns(R"("highlight": ["Limo"])", plain_dots));
    CHECK(dot_colors(figure) == Texts(4, first_color));
    CHECK(warnings_of(figure) ==
          "highlight: no series or category is called \"Limo\"; did you mean \"Lima\"?\n");
}

TEST_CASE("a page hands its highlight down, and warns only of what none of its charts has") {
    const Figure figure = figure_of(
        fmt::format(R"({{"highlight": ["Lima", "Rome"], "charts": [{}, {}, {}]}})",
                    towns("", plain_dots), towns(R"("highlight": ["Bern"])", plain_dots),
                    R"({"data": {"x": [1]}, "marks": [{"type": "dot", "x": "x", "y": "x"}]})"));
    CHECK(texts_of(figure, TextRole::label) == Texts{"Lima", "Bern"});
    CHECK(figure.report().warnings.size() == 1);
    CHECK(warnings_of(figure) == mentions("\"Rome\""));
}

TEST_CASE("the legend explains the colours of chosen rows only where their names do not") {
    const auto legend = [](std::string_view keys, std::string_view mark) {
        return texts_of(figure_of(towns(keys, mark)), TextRole::legend);
    };
    const char* lima = R"("highlight": ["Lima"])";
    CHECK(legend(R"("highlight": ["Lima", "North"])", dots_by("region")) == Texts{"North"});
    CHECK(legend(R"("highlight": ["Lima"], "legend": "top")", dots_by("region")) == Texts{"South"});
    CHECK(legend(lima, R"({"type": "bar", "x": "town", "y": "y", "color": "region"})").empty());
    CHECK(legend(lima, R"({"type": "box", "x": "town", "y": "y", "color": "region"})").empty());
    CHECK(legend(R"("highlight": ["South"])",
                 R"({"type": "bar", "x": "region", "y": "y", "color": "town"})") ==
          Texts{"Lima", "Quito"});
}

TEST_CASE("a facet is chosen by its value, and the other panels are grey") {
    const auto with = [](std::string_view type) {
        return figure_of(towns(R"("highlight": [2025], "facet": "year")",
                               fmt::format(R"({{"type": "{}", "x": "x", "y": "y"}})", type)));
    };
    const Texts both{muted_color, first_color};
    const Texts pairs{muted_color, muted_color, first_color, first_color};
    CHECK(line_colors(with("line")) == both);
    CHECK(texts_of(with("line"), TextRole::label).empty());
    CHECK(warnings_of(with("line")) == "");
    CHECK(fill_colors<scene::Shape>(with("area")) == both);
    CHECK(fill_colors<scene::Rectangle>(with("bar")) == pairs);
    CHECK(dot_colors(with("dot")) == pairs);
}

TEST_CASE("the cells that a highlight leaves out keep their hue and their order") {
    const auto cells = items_of<scene::Rectangle>(
        figure_of(towns(R"("highlight": ["North"], "color": {"scheme": "blues"}, "legend": "none")",
                        R"({"type": "heatmap", "x": "region", "y": "town", "color": "y"})")));
    const Color darkest = cells.at(3).fill;
    CHECK(darkest.blue - darkest.red > 50);
    CHECK(darkest.red > 150);
    CHECK(darkest.red < cells.at(2).fill.red);
}

} // namespace
} // namespace legible::testing
