#include "data/column.hpp"
#include "data/number_cell.hpp"
#include "data/shown.hpp"
#include "harness/random.hpp"

#include <cstdlib>

namespace legible::testing {
namespace {

TEST_CASE("numbers are read in every common spelling") {
    CHECK(shown(column_of({"1e3", "+2", ".5", "−4", "1E−2", "１２．５"})) ==
          "v: 1000 2 0.5 -4 0.01 12.5");
    CHECK(shown(column_of({"1,234.5", "1,234", "12,34,567"})) == "v: 1234.5 1234 1234567");
    CHECK(shown(column_of({"1.234,5", "1.234", "1,5E+03"})) == "v: 1234.5 1234 1500");
    CHECK(shown(column_of({"1 234,5", "2\u202F000", "3'000"})) == "v: 1234.5 2000 3000");
    CHECK(shown(column_of({"12%", "-0.5 %"})) == "v: 12 -0.5");
    CHECK(shown(column_of({"$1,200", "($30)", "$ (4)", "-$5", "$-6", "7-", " $ - "})) ==
          "v: 1200 -30 -4 -5 -6 -7 0");
    CHECK(shown(column_of({"1,50 €", "-2 €"})) == "v: 1.5 -2");
}

TEST_CASE("a decimal is rounded as the standard library rounds it") {
    Random random(5);
    for (int trial = 0; trial < 5000; ++trial) {
        const double size = std::pow(10, random.uniform(-3, 15));
        std::string text = fmt::format("{:.{}f}", random.normal(0, size), random.below(14));
        const double expected = std::strtod(text.c_str(), nullptr);
        CHECK(data::scan_number(text).with_point == expected);
        std::ranges::replace(text, '.', ',');
        CHECK(data::scan_number(text).with_comma == expected);
    }
}

TEST_CASE("what only looks like a number stays text") {
    for (const std::string_view cell :
         {"1,23,4", "1.2.3", "12 34", "0x10", "1e", "--5", "5 kg", "1e999", "1-2"}) {
        CHECK(shown(column_of({cell})) == fmt::format("v: '{}'", cell));
    }
    CHECK(shown(column_of({"08123", "90210"})) == "v: '08123' '90210'");
    CHECK(shown(column_of({"08", "09"}), {.types = {{"V", ColumnType::number}}}) == "v: 8 9");
}

TEST_CASE("a label shows a number as it was typed") {
    const Table table = parse_table(column_of({"$1,200.50", "NA"}));
    CHECK(table.text("v", 0) == "$1,200.50");
    CHECK(table.text("v", 1).empty());
}

TEST_CASE("a decimal mark in doubt leaves text, and names the option") {
    const std::string file = column_of({"1,234", "5,678"});
    const Table table = parse_table(file);
    CHECK(shown(table) == "v: '1,234' '5,678'");
    CHECK(
        data::find_column(table, "v")->ambiguity() ==
        R"(column "v": "1,234" (line 2) could be 1234 or 1.234; set decimal (--decimal) to "." or ",")");
    CHECK(warnings_of(file) == mentions("--decimal"));
    CHECK(shown(file, {.decimal = "."}) == "v: 1234 5678");
    CHECK(shown(file, {.decimal = ","}) == "v: 1.234 5.678");
    CHECK(refusal_of(file, {.types = {{"v", ColumnType::number}}}) == mentions("--decimal"));
    CHECK(refusal_of(file, {.decimal = ";"}) == mentions("--decimal"));
    CHECK(shown("a;b\nx;1.234\n") == "a: 'x' | b: '1.234'");
}

TEST_CASE("the rest of the column or file settles the decimal mark") {
    CHECK(shown(column_of({"1,234", "0,125"})) == "v: 1.234 0.125");
    CHECK(shown("a;b\n1.234;0,5\n") == "a: 1234 | b: 0.5");
    CHECK(shown("a,b\n\"1,234\",0.5\n") == "a: 1234 | b: 0.5");
    CHECK(shown("a,b\n1.234,7\n") == "a: 1.234 | b: 7");
    CHECK(warnings_of("a\tb\n1.234\t7\n") == mentions("was read as 1.234"));
    CHECK(shown(column_of({"850", "1,234"})) == "v: 850 1234");
    CHECK(warnings_of(column_of({"850", "1,234"})) == mentions("was read as 1234"));
    CHECK(warnings_of(column_of({"1.5", "2.5", "3,5"})) ==
          mentions("\"3,5\" (line 4) does not fit"));
}

TEST_CASE("a column knows the sign that its numbers share") {
    const auto unit_of = [](std::initializer_list<std::string_view> cells) {
        return data::find_column(parse_table(column_of(cells)), "v")->unit();
    };
    CHECK(unit_of({"40.5%", "NA", "0", "3 %"}) == data::Unit{.percent = true});
    CHECK(unit_of({"-$5", "6"}) == data::Unit{.currency = "$"});
    CHECK(unit_of({"5 €", "6 €"}) == data::Unit{.currency = "€", .currency_after = true});
    CHECK(unit_of({"$5", "€6"}) == data::Unit());
    CHECK(unit_of({"0.5", "50%"}) == data::Unit());
    CHECK(unit_of({"5‰"}) == data::Unit());
}

TEST_CASE("mixed units are pointed out") {
    CHECK(warnings_of(column_of({"1", "$2", "€3"})) == mentions("\"$2\" (line 3) and \"€3\""));
    CHECK(warnings_of(column_of({"0.5", "50%"})) == mentions("differ in unit"));
    CHECK(warnings_of(column_of({"$1", "2"})) == "");
}

TEST_CASE("a unit in every cell is dropped where the column's name ends in it") {
    const std::string file = "Time (min),mass_kg,t [°C]\n5.5 min,72kg,-3 °C\nNA,8 kg,4°C\n";
    CHECK(shown(file) == "Time (min): 5.5 _ | mass_kg: 72 8 | t [°C]: -3 4");
    CHECK(warnings_of(file) == "");
    CHECK(parse_table(file).text("Time (min)", 0) == "5.5 min");
    CHECK(shown("a;way_km\nx;1,5 km\ny;1.200 km\n") == "a: 'x' 'y' | way_km: 1.5 1200");
    CHECK(shown("years\n1980s\n1990s\n") == "years: '1980s' '1990s'");
}

TEST_CASE("any other unit in every cell leaves text, and the warning tells how to get numbers") {
    const std::string file = column_of({"-", "5.0 min", "12 min"});
    CHECK(shown(file) == "v: '-' '5.0 min' '12 min'");
    CHECK(warnings_of(file) == mentions("\"5.0 min\" (line 3) was read as text"));
    CHECK(shown(file, {.types = {{"v", ColumnType::number}}}) == "v: _ 5 12");
    CHECK(warnings_of(file, {.types = {{"v", ColumnType::text}}}) == "");
    CHECK(warnings_of(column_of({"1980s", "1990s"})) == "");
}

TEST_CASE("a unit that some cells lack is never dropped") {
    CHECK(shown("size_k\n800\n900\n5k\n") == "size_k: 800 900 _");
    CHECK(shown("time_min\n5 min\n2 h\n") == "time_min: '5 min' '2 h'");
}

TEST_CASE("marks for missing values depend on the column") {
    const std::string gaps = column_of({"1", "NA", "N/A", "null", "#N/A", "-", "NaN", "#DIV/0!"});
    CHECK(shown(gaps) == "v: 1 _ _ _ _ _ _ _");
    CHECK(warnings_of(gaps) == "");
    CHECK(shown(column_of({"ZA", "NA", "#N/A"})) == "v: 'ZA' 'NA' ''");
    CHECK(shown(column_of({"Oslo", "NA", "None", "Nan"})) == "v: 'Oslo' '' 'None' 'Nan'");
    CHECK(shown(column_of({"Oslo", "NA"}), {.types = {{"v", ColumnType::text}}}) ==
          "v: 'Oslo' 'NA'");
    CHECK(shown("a,b\nx,\ny,NA\n") == "a: 'x' 'y' | b: _ _");
}

TEST_CASE("a stray word is reported with its line, and the column stays numbers") {
    const std::string file = "a,v\n\"two\nlines\",1\n\nb,2\nc,oops\nd,4\n";
    CHECK(parse_table(file).type("v") == ColumnType::number);
    CHECK(parse_table(file).text("v", 2) == "oops");
    CHECK(warnings_of(file) == mentions("\"oops\" (line 6) is not a number"));
    CHECK(shown(column_of({"1", "a\nb", "3"})) == "v: '1' 'a\nb' '3'");
}

TEST_CASE("many words make text, but not silently") {
    const std::string file = column_of({"1", "low", "2", "high", "3"});
    CHECK(shown(file) == "v: '1' 'low' '2' 'high' '3'");
    CHECK(warnings_of(file) == mentions("--type v=number"));
    CHECK(shown(file, {.types = {{"v", ColumnType::number}}}) == "v: 1 _ 2 _ 3");
    CHECK(refusal_of(column_of({"a"}), {.types = {{"v", ColumnType::number}}}) ==
          mentions("\"a\" (line 2) is not a number"));
    CHECK(refusal_of(file, {.types = {{"w", ColumnType::text}}}) == mentions("did you mean \"v\""));
}

} // namespace
} // namespace legible::testing
