#include "layout/painted.hpp"
#include "layout/promise.hpp"

#include <set>

namespace legible::testing {
namespace {

Texts legend_of(const std::string& json) {
    return texts_of(figure_of(json), TextRole::legend);
}

/// A dot for each of those cells, coloured by it.
std::string dots_of(std::string_view cells, std::string_view keys = R"("color": {})") {
    return fmt::format(R"({{{}, "data": {{"c": [{}]}},
        "marks": [{{"type": "dot", "x": 1, "y": 1, "color": "c"}}]}})",
                       keys, cells);
}

Texts colors_of(std::string_view cells, const std::string& scale) {
    return dot_colors(figure_of(dots_of(cells, R"("legend": "none", "color": )" + scale)));
}

std::string some_names(int count) {
    std::string cells = R"("s0")";
    for (int i = 1; i < count; ++i) {
        cells += fmt::format(R"(, "s{}")", i);
    }
    return cells;
}

bool has_ramp(const std::string& json) {
    return !items_of<scene::Image>(figure_of(json)).empty();
}

TEST_CASE("categories outside the map take colours that cannot pass for those in it") {
    CHECK(colors_of(R"("a", "b", "c")", R"({"map": {"b": "steelblue"}})") ==
          Texts{second_color, "#4682b4", "#bd1f01"});
    CHECK(colors_of("1.5, 2", R"({"map": {"1.50": "teal"}})").front() == "#008080");
    CHECK(colors_of(R"("a", "b", "c")",
                    R"({"map": {"a": "red"}, "palette": ["red", "#e00", "blue"]})") ==
          Texts{"#ff0000", "#0000ff", "#ee0000"});
}

TEST_CASE("a map says what is wrong with it") {
    CHECK(refusal_of(dots_of(R"("a")", R"("color": {"map": {"a": "blurple"}})")) ==
          mentions("color.map.a: \"blurple\" is not a CSS colour"));
    CHECK(warnings_of(figure_of(dots_of(R"("Tea")", R"("color": {"map": {"Tee": "red"}})"))) ==
          mentions("did you mean \"Tea\""));
    CHECK(warnings_of(figure_of(
              dots_of("0.5, 2", R"("color": {"map": {"2": "red"}, "scheme": "blues"})"))) ==
          mentions("numbers on a ramp take no map"));
}

TEST_CASE("a page hands its map down, and a chart's own entries win") {
    const auto page = [](std::string_view color) {
        return fmt::format(
            R"({{"color": {}, "charts": [{}, {}]}})", color,
            dots_of(R"("a")", R"("legend": "none")"),
            dots_of(R"("a", "b")", R"("legend": "none", "color": {"map": {"a": "blue"}})"));
    };
    const Figure figure = figure_of(page(R"({"map": {"a": "red", "b": "lime", "z": "tan"}})"));
    CHECK(dot_colors(figure) == Texts{"#ff0000", "#0000ff", "#00ff00"});
    CHECK(figure.report().warnings.size() == 1);
    CHECK(warnings_of(figure) == mentions("\"z\""));
    CHECK(refusal_of(page(R"({"scheme": "blues"})")) == mentions("except for \"map\""));
    CHECK(!std::string(refusal_of(page(R"({"map": {"a": "?"}})")).c_str()).starts_with("charts"));
}

TEST_CASE("past ten series the palette grows, and past twenty a legend warns") {
    const Texts ten = colors_of(some_names(10), "{}");
    const Texts forty = colors_of(some_names(40), "{}");
    CHECK(Texts(forty.begin(), forty.begin() + 10) == ten);
    CHECK(std::set(forty.begin(), forty.end()).size() == 40);
    CHECK(warnings_of(figure_of(dots_of(some_names(20)))) == "");
    CHECK(warnings_of(figure_of(dots_of(some_names(21)))) == mentions("only about 20 apart"));
    CHECK(
        warnings_of(figure_of(dots_of(some_names(3), R"("color": {"palette": ["red", "tan"]})"))) ==
        mentions("colours repeat"));
}

TEST_CASE("a few whole numbers are categories, unless they are amounts or a ramp was asked for") {
    CHECK(legend_of(dots_of("2025, 2015")) == Texts{"c", "2015", "2025"});
    CHECK(legend_of(dots_of("4, 6, 8, 4, 6, 4")) == Texts{"c", "4", "6", "8"});
    CHECK(has_ramp(dots_of("12, 40, 7")));
    CHECK(has_ramp(dots_of("0.5, 1, 0.5, 1")));
    CHECK(has_ramp(dots_of(R"("$5", "$9", "$5", "$9")")));
    CHECK(has_ramp(dots_of("2011, 2012, 2013, 2014, 2015, 2016, 2017")));
    for (const std::string scale : {R"({"type": "linear"})", R"({"scheme": "blues"})",
                                    R"({"center": 2020})", R"({"domain": [2000, 2030]})"}) {
        CHECK(has_ramp(dots_of("2025, 2015", R"("color": )" + scale)));
    }
    CHECK(has_ramp(towns("", R"({"type": "heatmap", "x": "x", "y": "y", "color": "year"})")));
    CHECK(has_ramp(towns("", dots_by("year") + R"(, {"type": "dot", "x": 1, "y": 1, "color": "c",
        "data": {"c": [2015.5]}})")));
}

TEST_CASE("a ramp of whole numbers has whole ticks") {
    CHECK(legend_of(dots_of("2023, 2024", R"("color": {"scheme": "blues"})")) ==
          Texts{"c", "2023", "2024"});
}

TEST_CASE("a class holds its lower break") {
    CHECK(colors_of("9.99, 10, 19, 20, null",
                    R"({"breaks": [10, 20], "palette": ["red", "lime", "blue"]})") ==
          Texts{"#ff0000", "#00ff00", "#00ff00", "#0000ff", "#c4c4c4"});
    CHECK(colors_of("1, 2, 3",
                    R"({"quantiles": 3, "palette": ["black", "white"], "reverse": true})") ==
          Texts{"#ffffff", "#808080", "#000000"});
}

TEST_CASE("diverging classes are equally strong at equal steps from the centre") {
    const std::string palette = R"("palette": ["#000", "#808080", "#fff"]})";
    CHECK(colors_of("-5, 0, 2, 9", R"({"breaks": [-1, 1, 5], "center": 0, )" + palette) ==
          Texts{"#404040", "#808080", "#c0c0c0", "#ffffff"});
    CHECK(colors_of("-9, -1, 0, 9", R"({"breaks": [-5, 0, 5], "center": 0, )" + palette) ==
          Texts{"#000000", "#555555", "#aaaaaa", "#ffffff"});
}

TEST_CASE("the legend of classes gives every break exactly, as a bar or else as a list") {
    CHECK(legend_of(dots_of("1, null", R"("color": {"breaks": [1234.5678, 20000]})")) ==
          Texts{"c", "1,234.5678", "20,000", "No data"});
    CHECK(legend_of(dots_of("1", R"("color": {"breaks": [500000, 1250000]})")) ==
          Texts{"c", "500k", "1.25M"});
    CHECK(legend_of(dots_of("1", R"("color": {"breaks": [0.025, 0.1], "format": ".0%"})")) ==
          Texts{"c", "2.5%", "10%"});
    const std::string narrow =
        dots_of("1", R"("width": 360, "legend": "right", "color": {"breaks": [1000, 2000, 3000]})");
    CHECK(legend_of(narrow).size() == 5);
    CHECK(legend_of(narrow).back() == "≥ 3,000");
    CHECK(broken_promise(figure_of(narrow)) == "");
}

TEST_CASE("classes refuse what contradicts them, and say when there are fewer") {
    const auto refusal = [](const std::string& scale, std::string_view cells = "1, 2") {
        return refusal_of(dots_of(cells, R"("color": )" + scale));
    };
    CHECK(refusal(R"({"breaks": [2, 1]})") == mentions("color.breaks[1]: breaks must rise"));
    CHECK(refusal(R"({"breaks": [1], "quantiles": 2})") == mentions("give one of the two"));
    CHECK(refusal(R"({"quantiles": 1})") == mentions("from 2 to 20"));
    CHECK(refusal(R"({"quantiles": 2, "type": "log"})") == mentions("color.type"));
    CHECK(refusal(R"({"quantiles": 2, "domain": [0, 1]})") == mentions("color.domain"));
    CHECK(refusal(R"({"breaks": [1], "palette": ["red", "tan", "blue"]})") ==
          mentions("give 2 colours"));
    CHECK(refusal(R"({"breaks": [1]})", R"("a")") == mentions("color.breaks needs numbers"));
    CHECK(refusal(R"({"breaks": [1]})", R"("2025-01-01")") == mentions("dates"));
    CHECK(warnings_of(figure_of(dots_of("1, 1, 2", R"("color": {"quantiles": 4})"))) ==
          mentions("only 2 distinct values"));
    CHECK(legend_of(dots_of("7, 7", R"("color": {"quantiles": 4})")) == Texts{"c", "7"});
    CHECK(warnings_of(figure_of(towns(R"("color": {"breaks": [1]})", dots_by("red")))) ==
          mentions("no mark is coloured by a column"));
}

TEST_CASE("a series that one mark names is in no legend, unless one is asked for") {
    const std::string lines = R"({"type": "line", "x": "x", "y": "y", "color": "region"})";
    for (const std::string& marks :
         {lines + "," + dots_by("region"), dots_by("region") + "," + lines}) {
        CHECK(legend_of(towns("", marks)).empty());
        CHECK(legend_of(towns(R"("theme": "print")", marks)).empty());
        CHECK(legend_of(towns(R"("legend": "top")", marks)) == Texts{"North", "South"});
    }
    CHECK(
        legend_of(towns("", lines + R"(, {"type": "dot", "x": "x", "y": "x", "name": "Goal"})")) ==
        Texts{"Goal"});
}

TEST_CASE("the legend comes back for dots on lines whose names are dropped") {
    const Figure figure =
        figure_of(towns(R"("width": 300)", dots_by("region") + R"(, {"type": "line",
        "x": "x", "y": "y", "color": "region", "label": {"text": "region", "size": 200}})"));
    CHECK(texts_of(figure, TextRole::label).empty());
    CHECK(texts_of(figure, TextRole::legend) == Texts{"North", "South"});
}

TEST_CASE("ratings keep their order in colour, and years get hues") {
    const std::string cells = "3, 1, 2, 3, 1, 2";
    const Texts colors = colors_of(cells, "{}");
    const auto on_white = [&](std::size_t dot) {
        return contrast(*parse_color(colors.at(dot)), rgb(0xffffff));
    };
    CHECK(colors[1] == "#440154");
    CHECK(on_white(1) > on_white(2));
    CHECK(on_white(2) > on_white(0));
    CHECK(on_white(0) >= 2);
    CHECK(legend_of(dots_of(cells)) == Texts{"c", "1", "2", "3"});
    CHECK(colors_of(cells, R"({"type": "category"})")[1] == first_color);
    CHECK(colors_of("2021, 2022, 2023", "{}").front() == first_color);
    CHECK(colors_of("0, 1, 0, 1", "{}").front() == first_color);
}

TEST_CASE("a map colours the bars and boxes whose category is on the axis") {
    const auto with = [](std::string_view mark) {
        return figure_of(towns(R"("color": {"map": {"Lima": "red", "Bern": "blue"}})", mark));
    };
    const Figure bars = with(R"({"type": "bar", "x": "town", "y": "y"})");
    const Texts fills = fill_colors<scene::Rectangle>(bars);
    const Color rest = items_of<scene::Rectangle>(bars).front().fill;
    CHECK(fills == Texts{hex_of(rest), "#ff0000", "#0000ff", hex_of(rest)});
    CHECK(std::abs(rest.red - rest.blue) < 16);
    CHECK(texts_of(bars, TextRole::legend).empty());
    CHECK(warnings_of(bars) == "");
    CHECK(fill_colors<scene::Rectangle>(with(R"({"type": "box", "x": "town", "y": "y"})")).at(1) ==
          "#ff8c8c");
    CHECK(warnings_of(with(R"({"type": "bar", "x": "town", "y": "y", "color": "teal"})")) ==
          mentions(R"(set a mark's "color" to the column)"));
}

} // namespace
} // namespace legible::testing
