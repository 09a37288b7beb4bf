#include "data/column.hpp"
#include "data/json_table.hpp"
#include "data/shown.hpp"

namespace legible::testing {
namespace {

TEST_CASE("a table is read from each shape of JSON") {
    for (const std::string file : {
             R"([{"a": "x", "b": 1.234}, {"b": 2, "a": "y"}])",
             R"({"a": ["x", "y"], "b": [1.234, 2]})",
             "{\"a\": \"x\", \"b\": 1.234}\r\n\r\n{\"a\": \"y\",\n \"b\": 2}\r\n",
             R"([["a", "b"], ["x", 1.234], ["y", 2]])",
             R"({"a": {"0": "x", "1": "y"}, "b": {"0": 1.234, "1": 2}})",
             R"({"columns": ["a", "b"], "index": [0, 1], "data": [["x", 1.234], ["y", 2]]})",
             R"({"count": 2, "results": [{"a": "x", "b": 1.234}, {"a": "y", "b": "2"}]})",
         }) {
        CAPTURE(file);
        CHECK(shown(file) == "a: 'x' 'y' | b: 1.234 2");
        CHECK(warnings_of(file) == "");
    }
    CHECK(shown(R"({"x": {"b": 1}, "y": {"b": 2}})") == "column 1: 'x' 'y' | b: 1 2");
    CHECK(shown(R"({"a": 1})") == "a: 1");
    CHECK(shown("[]").empty());
    CHECK(shown("[id],b\n1,2\n") == "[id]: 1 | b: 2");
}

TEST_CASE("JSON values become cells") {
    CHECK(shown(R"([{"a": 1}, {"b": true}, {"a": null}])") == "a: 1 _ _ | b: '' 'true' ''");
    CHECK(shown(R"([{"a": {"b": 1}, "c": [1, "x"]}])") == "a.b: 1 | c: '[1, x]'");
    CHECK(shown(R"({"a": [NaN, -Infinity, 1], "b": ["a NaN", "", ""]})") ==
          "a: _ _ 1 | b: 'a NaN' '' ''");
    CHECK(shown(R"({"a": ["2025-01-10"], "b": ["2024"], "c": ["$1.50"]})") ==
          "a: 2025-01-10 | b: 2024 | c: 1.5");
    CHECK(shown(R"({"a": [1.234]})", {.decimal = ","}) == "a: 1.234");
    CHECK(shown(R"({"a": [1880]})", {.types = {{"a", ColumnType::date}}}) == "a: 1880-01-01");
    CHECK_FALSE(data::find_column(parse_table(R"({"a": [1]})"), "a")->keeps_typed_text());
}

TEST_CASE("a stray in JSON is placed by its row or line") {
    CHECK(warnings_of(R"({"a": [1, 2, "x"]})") == mentions("\"x\" (row 3)"));
    CHECK(warnings_of("{\"a\": 1}\n{\"a\": 2}\n\n{\"a\": \"x\"}") == mentions("\"x\" (line 4)"));
}

TEST_CASE("JSON that is no table is refused with its place") {
    const auto inline_error = [](std::string_view text) {
        return error_of([&] { data::table_from_json(json::parse(text, 9), {}, "marks[0].data"); });
    };
    CHECK(inline_error(R"([{"a": 1}, 2])") == mentions("marks[0].data[1]: a row must be"));
    CHECK(inline_error(R"({"a": [1, 2], "b": [1]})") ==
          mentions("\"b\" has 1 value, but \"a\" has 2"));
    CHECK(inline_error(R"({"a": [1], "b": 2})") == mentions("\"b\" must be a list"));
    CHECK(inline_error(R"([{"a": 1, "a": 2}])") == mentions("key \"a\" twice"));
    CHECK(inline_error("7") == mentions("not the number 7"));
    CHECK(refusal_of("[{\"a\": 1},\n{\"a\": }]") == mentions("line 2, column 7: malformed"));
    CHECK(refusal_of("{\"a\": 1}\n{\"a\": 2}\n{\"a\"") == mentions("line 3"));
    CHECK(refusal_of("{\"a\": 1}\n5\n") == mentions("line 2: a row of JSON Lines"));
}

TEST_CASE("of several lists the data are read, and the others are named") {
    const std::string links = R"({"links": [{"rel": "self", "href": "a"}, {"rel": "next"}],
                                  "data": {"items": [{"x": 1}]}})";
    CHECK(shown(links) == "x: 1");
    CHECK(warnings_of(links) == mentions(R"(taken from "data.items"; for "links", set json_path)"));
    const std::string results =
        R"({"results": [{"x": 1}], "more": {"pages": [{"n": 1, "a": 1, "b": 1}, {"n": 2, "a": 1, "b": 1}]}})";
    CHECK(shown(results) == "x: 1");
    CHECK(warnings_of(results) == mentions(R"(for "more.pages")"));
}

} // namespace
} // namespace legible::testing
