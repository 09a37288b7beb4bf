#include "data/json_table.hpp"
#include "data/shown.hpp"
#include "harness/random.hpp"
#include "json/parse_packed.hpp"

#include <legible/shapes.hpp>

namespace legible::testing {
namespace {

/// `count` copies of a pattern between commas, with the copy's number for each #.
std::string repeated(std::string_view pattern, int count, std::string_view between = ",") {
    std::string text;
    for (int copy = 0; copy < count; ++copy) {
        text += copy == 0 ? "" : between;
        for (const char letter : pattern) {
            text += letter == '#' ? std::to_string(copy) : std::string(1, letter);
        }
    }
    return text;
}

std::string table_or_refusal(const json::Value& document, const ReadOptions& options) {
    try {
        const Table table = data::table_from_json(document, options, "data");
        return shown(table) + (table.warnings().empty() ? "" : table.warnings().front());
    } catch (const Error& error) {
        return error.what();
    }
}

TEST_CASE("every shape of table reads the same when its lists are packed") {
    const std::string rows = repeated(R"({"a": #, "b": {"c": "x#"}, "d": [#, null]})", 9);
    const std::string cells = repeated("#.5", 9);
    const std::string pairs = repeated(R"([#, "x#"])", 9);
    const std::vector<std::string> documents{
        "[" + rows + "]",
        "[" + rows + ", 5]",
        "[" + rows + R"(, {"a": 1, "a": 2}])",
        R"([["a", "b"], )" + pairs + "]",
        "[" + pairs + ", [1]]",
        R"({"a": [)" + cells + R"(], "b": [)" + pairs + "]}",
        R"({"a": [)" + cells + R"(], "b": [1]})",
        R"({"a": [)" + cells + R"(], "a": [)" + cells + "]}",
        R"({"columns": ["a", "b"], "data": [)" + pairs + "]}",
        R"({"a": {)" + repeated(R"("#": #)", 9) + "}}",
        "{" + repeated(R"("r#": {"a": #})", 9) + "}",
        R"({"count": 9, "data": [)" + rows + "]}",
        R"([{"page": 1}, [)" + rows + "]]",
        R"({"data": {"links": [[1], [2]], "items": [)" + rows + "]}}",
        R"({"data": {"all": [)" + repeated(R"({"id": "s#", "at": [[1, #], [2, 6]]})", 3) + "]}}",
    };
    Random random(1);
    for (const std::string& text : documents) {
        CAPTURE(text);
        for (const char* path : {"", "", "", "data", "1"}) {
            const ReadOptions options{.json_path = path};
            CHECK(table_or_refusal(*json::try_parse_packed(text, 9, {}, random.below(40)),
                                   options) == table_or_refusal(json::parse(text, 9), options));
        }
    }
}

TEST_CASE("large files keep Python's words, huge integers and the lines of their rows") {
    constexpr int count = 5000;
    const std::string_view row = R"({"a": #, "b": NaN, "c": 100000000000000000000})";
    for (const std::string& file : {"[" + repeated(row, count) + "]", repeated(row, count, "\r\n"),
                                    repeated(row, count, "\r"), repeated(row, count, "")}) {
        const Table table = parse_table(file);
        REQUIRE(table.rows() == count);
        CHECK(table.number("a", count - 1) == count - 1);
        CHECK(std::isnan(table.number("b", count - 1)));
        CHECK(table.number("c", count - 1) == 1e20);
    }
    const std::string lines = repeated(R"({"a": #})", count, "\n");
    CHECK(refusal_of(lines + "\n{\r\"a\": 1}\n{\"a\": }") == mentions("line 5003, column 7"));
    CHECK(warnings_of(lines + "\n{\"a\": \"x\"}") == mentions("\"x\" (line 5001)"));
    CHECK(refusal_of(lines + "\n{\"a\": [[]]}", {.limits = {.json_depth = 2}}) ==
          mentions("json_depth"));
}

TEST_CASE("stored numbers become text when a later cell or an option asks for it") {
    const std::string_view file = R"([{"a": 1.50, "b": 1e21}, {}, {"a": "x"}, {"a": "y"}])";
    CHECK(shown(file) == "a: '1.5' '' 'x' 'y' | b: 1e+21 _ _ _");
    CHECK(shown(file, {.types = {{"b", ColumnType::text}}}) ==
          "a: '1.5' '' 'x' 'y' | b: '1e+21' '' '' ''");
    CHECK(warnings_of(R"({"date": [null, 45306]})") == mentions(R"("45306" (row 2))"));
}

TEST_CASE("a stored number keeps every bit") {
    Random random(2);
    std::vector<double> numbers{0, -0.0, 5e-324, 1e308, 99999999.9999999, 1e8, 1e-7, -0.1};
    while (numbers.size() < 2000) {
        const double scale = std::pow(10.0, static_cast<double>(random.below(10)));
        const double size = std::pow(10.0, random.uniform(-3, 11));
        numbers.push_back(std::round(random.normal(0, size) * scale) / scale);
    }
    json::Array cells;
    for (const double number : numbers) {
        cells.push_back({number});
    }
    const Table table = data::table_from_json({json::Object{{"a", {cells}}}}, {}, {});
    for (std::size_t row = 0; row < numbers.size(); ++row) {
        CHECK(fmt::format("{}", table.number("a", row)) == fmt::format("{}", numbers[row]));
    }
}

TEST_CASE("a fault in a large GeoJSON file has its path") {
    const std::string start =
        R"({"type": "LineString", "coordinates": [)" + repeated("[#, 1]", 5000);
    CHECK(parse_shapes(start + "]}").properties().rows() == 1);
    CHECK(error_of([&] { parse_shapes(start + R"(, [1, "a"]]})"); }) ==
          mentions("coordinates[5000][1]: expected a number"));
}

} // namespace
} // namespace legible::testing
