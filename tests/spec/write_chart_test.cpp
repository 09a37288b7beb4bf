#include "json/value.hpp"
#include "spec/round_trip.hpp"

#include <cmath>

namespace legible::testing {
namespace {

json::Value written(const Chart& chart) {
    return json::parse(to_json(chart), 64);
}

void check_written_as(const Chart& chart, std::string_view expected) {
    INFO(to_json(chart));
    CHECK(written(chart) == json::parse(expected, 64));
}

doctest::String refusal_to_write(const Chart& chart) {
    return error_of([&] { to_json(chart); });
}

TEST_CASE("a written chart leaves out defaults, uses short forms, and has its data last") {
    const Table table = Table().add("a", {1, 20}).add("n", {"One", "Twenty"});
    CHECK(to_json(Chart{.title = "T",
                        .x = {.type = ScaleType::log},
                        .theme = {.base = ThemeBase::dark},
                        .marks = {dot(table, {.x = "a", .y = 3, .label = {"n"}})}}) == R"({
  "title": "T",
  "x": {"type": "log"},
  "theme": "dark",
  "marks": [{"type": "dot", "data": "table1", "x": "a", "y": 3, "label": "n"}],
  "tables": {
    "table1": {
      "columns": [
        {"name": "a", "type": "number", "values": [1, 20]},
        {"name": "n", "type": "text", "values": ["One", "Twenty"]}
      ]
    }
  }
}
)");
    CHECK(to_json(Chart()) == "{}\n");
}

TEST_CASE("an option that is empty, false or zero is written unless that is its default") {
    check_written_as({.x = {.title = "", .zero = false, .grid = true},
                      .theme = {.padding = 0},
                      .locale = Locale(),
                      .marks = {pie({}, {.other_name = "", .label = {.within = Region()}})}},
                     R"({"x": {"title": "", "zero": false, "grid": true}, "theme": {"padding": 0},
        "locale": {}, "marks": [{"type": "pie", "other_name": "", "label": {"within": {}}}]})");
}

TEST_CASE("a written value stays a number, text, a date or nothing") {
    using namespace std::chrono_literals;
    const std::vector<Value> values{2025, "2025", 2025y / 3 / 4, {}};
    check_written_as({.x = {.ticks = values}},
                     R"({"x": {"ticks": [2025, "2025", "2025-03-04", null]}})");
    CHECK(parse_chart(to_json(Chart{.x = {.ticks = values}})).x.ticks == values);
    check_written_as(
        {.marks = {dot({}, {.label = {.pins = {{.text = "1", .x = "1", .y = 1}}}})}},
        R"({"marks": [{"type": "dot", "label": {"pins": [{"text": "1", "x": "1", "y": 1}]}}]})");
}

TEST_CASE("each table is written once, on a page too") {
    const Table first = Table().add("a", {1, 2});
    const Table second = Table().add("a", {3, 4});
    const DotOptions options{.x = "a", .y = "a"};
    const Chart both{.marks = {dot(first, options), dot(second, options), dot(first, options)}};
    const Chart page{.theme = {.base = ThemeBase::dark},
                     .locale = Locale{.decimal = ","},
                     .charts = {both, {.locale = Locale(), .marks = both.marks}}};
    CHECK(written(page).find("tables")->object()->size() == 2);
    check_round_trip(page);
}

TEST_CASE("a mark without data gains none from its neighbours") {
    // Given the table, the rule would take its category for the column of that name.
    const Table table = Table().add("kind", {"n", "m"}).add("n", {1, 2});
    check_round_trip({.marks = {bar(table, {.x = "kind", .y = "n"}), rule({}, {.x = "n"})}});
}

TEST_CASE("written shapes keep their holes, parts and properties") {
    const std::string source = R"({"type": "FeatureCollection", "features": [
      {"type": "Feature", "properties": {"code": "007", "share": "4.50%", "id": 1},
       "geometry": {"type": "MultiPolygon", "coordinates": [
         [[[0, 0], [9, 0], [9, 9], [0, 0]], [[5, 1], [8, 1], [8, 4], [5, 1]]],
         [[[10, 0], [12, 0], [12, 0.30000000000000004]]]]}},
      {"type": "Feature", "properties": {"code": "008"},
       "geometry": {"type": "GeometryCollection", "geometries": [
         {"type": "LineString", "coordinates": [[0, 5], [3, 9]]},
         {"type": "MultiPoint", "coordinates": [[1, 9], [2, 9]]}]}},
      {"type": "Feature", "properties": {}, "geometry": null}]})";
    const Shapes shapes = parse_shapes(source);
    check_written_as({.marks = {shape(shapes)}},
                     R"({"marks": [{"type": "shape", "source": )" + source + "}]}");
    check_round_trip({.marks = {shape(shapes, {.color = "share", .label = {"share"}})}});
    const Table values = Table().add("code", {"008", "007"}).add("n", {1, 2});
    check_round_trip({.marks = {shape(shapes, {.data = values, .key = "code", .color = "n"})}});
}

TEST_CASE("a written image is the file that it was read from") {
    // Decoders ignore what follows the picture, which here tries each length of padding.
    const std::string png =
        "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAIAAACQd1PeAAAADElEQVR4nGP4z8AAAAMBAQDJ/"
        "pLvAAAAAElFTkSuQmCC";
    for (const char* tail : {"", "/w==", "//4="}) {
        const std::string json =
            R"({"marks": [{"type": "image", "source": "data:image/png;base64,)" + png + tail +
            "\"}]}";
        check_written_as(parse_chart(json), json);
    }
}

TEST_CASE("what JSON cannot hold is refused, with its path") {
    CHECK(refusal_to_write({.width = NAN}) == "width: JSON cannot hold the number nan");
    CHECK(refusal_to_write({.charts = {{}, {.x = {.domain = {0, INFINITY}}}}}) ==
          "charts[1].x.domain[1]: JSON cannot hold the number inf");
    CHECK(refusal_to_write({.title = "caf\xE9"}) == mentions("title: JSON cannot hold"));
    CHECK(refusal_to_write({.marks = {dot({}, {.label = {.top = SIZE_MAX}})}}) ==
          mentions("marks[0].label.top: a count in JSON is at most 4000000000"));
    CHECK(refusal_to_write({.projection = static_cast<Projection>(99)}) ==
          "projection: 99 is none of its enumerators");
}

} // namespace
} // namespace legible::testing
