#include "layout/inspect.hpp"

namespace legible::testing {
namespace {

TEST_CASE("a chart is the same from JSON as from C++") {
    Table table;
    table.add("a", {1, 20}).add("n", {"One", "Twenty"});
    const Figure written =
        layout({.title = "T",
                .x = {.type = ScaleType::log},
                .theme = {.base = ThemeBase::dark},
                .marks = {dot(table, {.x = "a", .y = 3, .color = "gold", .label = {"n"}})}});
    const Figure parsed =
        figure_of(R"({"title": "T", "subtitle": null, "x": {"type": "log"}, "theme": "dark",
        "marks": [{"type": "dot", "data": [{"a": 1, "n": "One"}, {"a": 20, "n": "Twenty"}], "x": "a", "y": 3, "color": "gold", "label": "n"}]})");
    CHECK(parsed.svg() == written.svg());
}

TEST_CASE("the limit on a file holds for bytes in memory too") {
    const Limits limits{.file_bytes = 1};
    CHECK(error_of([&] { parse_chart("{}", {.limits = limits}); }) == mentions("file_bytes"));
    CHECK(error_of([&] { parse_shapes("{}", limits); }) == mentions("file_bytes"));
    CHECK(error_of([&] { parse_image("{}", limits); }) == mentions("file_bytes"));
}

TEST_CASE("a number is no shape, and no label's colour") {
    CHECK(refusal_of(R"({"marks": [{"type": "dot", "x": 1, "y": 1, "shape": 3}]})") ==
          mentions("marks[0].shape"));
    CHECK(refusal_of(R"({"data": {"n": ["a"]},
        "marks": [{"type": "dot", "x": 1, "y": 1, "label": {"text": "n", "color": 3}}]})") ==
          mentions("marks[0].label.color"));
}

TEST_CASE("errors in a chart give the path, and the nearest name") {
    CHECK(refusal_of(R"({"titel": "T"})") ==
          R"(titel: unknown key "titel"; did you mean "title"?)");
    CHECK(refusal_of(R"({"marks": [{"type": "dots"}]})") ==
          R"(marks[0].type: unknown value "dots"; did you mean "dot"?)");
    CHECK(refusal_of(R"({"marks": [{"type": "dot", "label": {"txet": "a"}}]})") ==
          mentions("marks[0].label.txet: unknown key"));
    CHECK(refusal_of(R"({"width": "wide"})") ==
          R"(width: expected a number, but found the text "wide")");
    CHECK(refusal_of(R"({"width": 1, "width": 2})") == "width: this key appears twice");
    CHECK(refusal_of(R"({"data": {"a": [1], "b": [1, 2]}})") == mentions("data"));
    CHECK(refusal_of(R"({"version": 2})") == mentions("reads version 1"));
    CHECK(refusal_of("[1]") == "expected an object, but found a list of 1");
}

TEST_CASE("without a folder, a chart can name no file") {
    CHECK(refusal_of(R"({"data": "a.csv"})") == mentions("data: files cannot be read here"));
    CHECK(refusal_of(R"({"charts": [{"marks": [{"type": "dot", "data": "-"}]}]})") ==
          mentions("files cannot be read here"));
    CHECK(refusal_of(R"({"marks": [{"type": "image", "source": "a.png"}]})") ==
          mentions("files cannot be read here"));
    CHECK(refusal_of(R"({"marks": [{"type": "shape", "source": "a.json"}]})") ==
          mentions("files cannot be read here"));
}

TEST_CASE("errors in a problem give the path") {
    const auto refusal = [](std::string_view json) { return error_of([&] { place_json(json); }); };
    CHECK(refusal(R"({"method": "scater"})") == mentions("did you mean \"scatter\"?"));
    CHECK(refusal(R"({"method": "scatter", "sites": []})") == "the key \"frame\" is missing");
    CHECK(refusal(R"({"method": "scatter", "frame": [0, 0, 9], "sites": []})") ==
          mentions("frame: expected [x0, y0, x1, y1]"));
}

} // namespace
} // namespace legible::testing
