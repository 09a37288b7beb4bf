#include "data/column.hpp"
#include "mark/definition.hpp"
#include "spec/round_trip.hpp"

#include <bit>
#include <cmath>

namespace legible::testing {
namespace {

using Doubles = std::numeric_limits<double>;

std::string json_with(const Table& table) {
    return to_json(Chart{.marks = {dot(table, {})}});
}

/// All that a chart can learn from a table, a fact to a line.
std::string facts_of(const Table& table) {
    std::string facts = table.contents().was_read || !table.column_names().empty() ? "" : "none\n";
    for (const std::string& warning : table.contents().warnings) {
        facts += "warning " + warning + "\n";
    }
    for (const auto& column : table.contents().columns) {
        facts += "column " + column->name() + " of type " +
                 std::to_string(static_cast<int>(column->type())) +
                 (column->keeps_typed_text() ? " as typed " : " ") + column->ambiguity() + "\n";
        const data::Unit& unit = column->unit();
        facts += (unit.percent ? "percent " : "") + unit.currency +
                 (unit.currency_after ? " after\n" : "\n");
        for (const std::string& warning : column->warnings()) {
            facts += "warning " + warning + "\n";
        }
        for (std::size_t row = 0; row < column->size(); ++row) {
            facts += "text " + column->text(row) + "\n";
        }
        for (const double number : column->numbers()) {
            facts += std::isnan(number)
                         ? "missing\n"
                         : std::to_string(std::bit_cast<std::int64_t>(number)) + "\n";
        }
    }
    return facts;
}

void check_survives(const Table& table) {
    const Chart parsed = parse_chart(json_with(table));
    CHECK(facts_of(parsed.marks.front().definition().table) == facts_of(table));
}

TEST_CASE("a column's unit survives") {
    check_survives(parse_table("a,b,c\n40.5%,$5,5 €\n"));
}

doctest::String refusal_of_columns(const std::string& columns, const Limits& limits = {}) {
    return error_of([&] {
        parse_chart(R"({"tables": {"t": {"columns": [)" + columns + "]}}}", {.limits = limits});
    });
}

TEST_CASE("written text stays text, whatever it looks like") {
    check_survives(Table()
                       .add("numbers", {"1", "2.50", "007"})
                       .add("dates", {"2025-03-04", "2025-03-05", ""})
                       .add("missing", {"NA", "null", "Infinity"})
                       .add("blank", {"", "", ""})
                       .add("spaces", {" a", "b\n", "\t"})
                       .add("zero", {std::string("a\0b", 3), std::string(), std::string("é😀")}));
}

TEST_CASE("written numbers keep every bit") {
    check_survives(
        Table().add("n", {0.1 + 0.2, -0.0, 1e15, 9007199254740994.0, 0x1p63, 0x1p64, -0x1p63,
                          1.2345678901234568e20, Doubles::max(), Doubles::denorm_min(),
                          Doubles::infinity(), -Doubles::infinity(), Doubles::quiet_NaN()}));
}

TEST_CASE("written dates are ISO text where that is exact, and otherwise seconds") {
    const auto instant = [](double seconds) {
        return std::chrono::sys_time<std::chrono::duration<double>>(
            std::chrono::duration<double>(seconds));
    };
    const Table near = Table().add("t", std::vector{86400.0, 90.25, 0.0000005}, instant);
    CHECK(json_with(near).c_str() ==
          mentions(R"(["1970-01-02", "1970-01-01T00:01:30.250Z", 5e-07])"));
    check_survives(near);
    check_survives(Table().add(
        "t",
        std::vector{1741080600.123, -7e10, 4e11, 1e300, Doubles::infinity(), Doubles::quiet_NaN()},
        instant));
}

TEST_CASE("written cells keep the text that they were typed with") {
    const Table table = parse_table("code;share;sum;plain;day\n"
                                    "007;40.5%;1,200;1.5;4 March 2025\n"
                                    "008;NA;1,300,000;;2025-03-05\n");
    REQUIRE(table.number("sum", 0) == 1200);
    check_survives(table);
    const doctest::String json = json_with(table).c_str();
    CHECK(json == mentions(R"("values": [40.5, null],)"));
    CHECK(json == mentions(R"("text": ["40.5%", ""],)"));
    CHECK(json == mentions(R"("unit": {"percent": true})"));
    CHECK(json == mentions(R"("values": [1.5, null], "as_typed": true)"));
    // A locale changes a caller's 1.5, and not one that was typed.
    for (const Table& each : {table, Table().add("plain", {1.5})}) {
        check_round_trip({.locale = Locale{.decimal = ","},
                          .marks = {dot(each, {.x = "plain", .y = 1, .label = {"plain"}})}});
    }
}

TEST_CASE("a written table keeps its doubts") {
    const Table table = parse_table("n;n;day\n1;1;03/04/2025\n2;2;05/04/2025\n3;oops;06/04/2025\n");
    REQUIRE(table.warnings().size() == 3);
    check_survives(table);
    check_round_trip({.marks = {dot(table, {.x = "n", .y = "n (2)"})}});
}

TEST_CASE("written columns keep odd names") {
    check_survives(Table().add("", {1}).add(" a ", {2}).add("a", {3}).add("A", {4}));
    check_survives(Table().add("columns", {"a"}).add("data", {"b"}));
}

TEST_CASE("no rows, no columns and no table stay three different things") {
    check_survives(Table().add("n", std::vector<int>()).add("t", std::vector<std::string>()));
    check_survives(parse_table("[]"));
    check_survives(Table());
}

TEST_CASE("a cell that is not UTF-8 is refused, since mending it could merge categories") {
    CHECK(error_of([] { json_with(Table().add("t", {"a", "b\xFF"})); }) ==
          "marks[0].data.columns[0].values[1]: JSON cannot hold \"b\uFFFD\", which is not valid "
          "UTF-8");
}

TEST_CASE("what `legible table` prints serves as one of a chart's tables") {
    const std::string table = to_json(parse_table("day,n\n4 March 2025,1\n"));
    const Chart chart =
        parse_chart(R"({"data": "t", "marks": [{"type": "dot"}], "tables": {"t": )" + table + "}}");
    CHECK(to_json(chart.marks.front().definition().table) == table);
}

TEST_CASE("a name means the table of the nearest chart that has it") {
    const Chart page = parse_chart(R"({
        "tables": {"a": {"columns": [], "warnings": ["outer a"]},
                   "b": {"columns": [], "warnings": ["outer b\u001b"]}},
        "charts": [{"tables": {"a": {"columns": [], "warnings": ["inner a"]}},
                    "marks": [{"type": "dot", "data": "a"}, {"type": "dot", "data": "b"}]}]})");
    const std::vector<Mark>& marks = page.charts.front().marks;
    CHECK(marks[0].definition().table.warnings() == Texts{"inner a"});
    CHECK(marks[1].definition().table.warnings() == Texts{R"(outer b\u001b)"});
}

TEST_CASE("faults in a chart's tables give the path") {
    const std::string one = R"({"name": "a", "type": "number", "values": [1]})";
    const std::string two = R"({"name": "b", "type": "number", "values": [1, 2]})";
    CHECK(refusal_of_columns(one + "," + one) ==
          "tables.t.columns[1]: the table already has a column of this name");
    CHECK(refusal_of_columns(one + "," + two) == mentions("columns[1]: it has 2 values"));
    CHECK(refusal_of_columns(one + "," + two, {.columns = 1}) == mentions("\"columns\" of 1"));
    CHECK(refusal_of_columns(two, {.rows = 1}) == mentions("\"rows\" of 1"));
    CHECK(refusal_of_columns(R"({"name": "a", "values": []})") == mentions("\"type\" is missing"));
    CHECK(refusal_of_columns(R"({"name": "a", "type": "number", "values": [1, "2"]})") ==
          mentions("values[1]: expected a number"));
    CHECK(refusal_of_columns(R"({"name": "a", "type": "date", "values": ["soon"]})") ==
          mentions("values[0]: expected a date"));
    CHECK(refusal_of_columns(R"({"name": "a", "type": "text", "values": ["a", 2]})") ==
          mentions("values[1]: expected text"));
    CHECK(refusal_of_columns(R"({"name": "a", "type": "text", "values": ["a"], "text": ["b"]})") ==
          mentions("text: only a column of numbers or dates"));
    CHECK(refusal_of_columns(R"({"name": "a", "type": "date", "values": [1, 2], "text": ["b"]})") ==
          mentions("text: expected a list of 2"));
    CHECK(refusal_of(R"({"tables": {"t": {"columns": []}, "t": {"columns": []}}})") ==
          "tables.t: this key appears twice");
    CHECK(refusal_of(R"({"tables": {"t": {"columns": []}}, "data": "t", "read": {}})") ==
          mentions("read: does not apply"));
}

} // namespace
} // namespace legible::testing
