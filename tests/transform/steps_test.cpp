#include "data/column.hpp"
#include "transform/tables.hpp"

namespace legible::testing {
namespace {

using Names = std::vector<std::string>;

Table sales() {
    return parse_table("shop,day,units,price\n"
                       "North,3 Jan 2025,4,$1.50\n"
                       "South,1 Jan 2025,,$2.00\n"
                       "North,2 Jan 2025,6,$0.50\n"
                       ",2 Jan 2025,4,$3.00\n");
}

TEST_CASE("where keeps the rows that hold, and not those that are null") {
    CHECK(cells_of(transform(sales(), {{.where = "units < 5"}}), "shop") == "North|");
    const Table none = transform(sales(), {{.where = "false"}});
    CHECK(none.rows() == 0);
    CHECK(none.column_names() == sales().column_names());
    CHECK(transform(none, {{.sort = "shop"}, {.group = {"shop"}, .summarize = {{"n", "count(*)"}}}})
              .rows() == 0);
    CHECK(refusal_of(sales(), {{.where = "shop"}}) == mentions("expected a condition"));
}

TEST_CASE("columns keep their typed text, unit and warnings through every step") {
    std::string file = "key,a,b\nodd,lots,$1.00\n";
    for (int row = 0; row < 30; ++row) {
        file += "k,$1.50,$2.50\n";
    }
    const Table table = parse_table(file);
    REQUIRE(table.warnings().size() == 1);
    const std::vector<Step> steps{{.where = "key = 'k'"},
                                  {.derive = {{"a", "a"}}},
                                  {.sort = "b"},
                                  {.group = {"a", "key"}},
                                  {.fold = {.columns = {"a"}}, .as = {"name", "a"}},
                                  {.join = parse_table("key,c\nk,1\n"), .on = "key"}};
    const Table result = transform(table, steps);
    CHECK(cells_of(result, "a") == "$1.50");
    CHECK(data::find_column(result, "a")->unit().currency == "$");
    CHECK(result.warnings() == table.warnings());
    const Table summed = transform(table, {{.summarize = {{"total", "sum(a)"}}}});
    CHECK(summed.warnings() == table.warnings());
}

TEST_CASE("derive sees the formulas before it, and replaces a column in place") {
    const Table table = sales();
    const Table result =
        transform(table, {{.derive = {{"units", "units * 2"}, {"total", "units * price"}}}});
    CHECK(result.column_names() == Names{"shop", "day", "units", "price", "total"});
    CHECK(cells_of(result, "total") == "12||6|24");
    CHECK(cells_of(table, "units") == "4||6|4");
}

TEST_CASE("fold makes a row of each cell") {
    const Table wide = parse_table("name,2019,2020\nAsh,1.0,\nElm,3,4\n");
    const Table years = transform(wide, {{.fold = {.except = {"name"}}, .as = {"year", "v"}}});
    CHECK(cells_of(years, "name") == "Ash|Ash|Elm|Elm");
    CHECK(years.type("year") == ColumnType::number);
    CHECK(years.number("year", 1) == 2020);
    CHECK(cells_of(years, "v") == "1.0||3|4");

    const auto type_of_names = [](const char* file) {
        return transform(parse_table(file, {.header_line = 1}), {{.fold = {.except = {"k"}}}})
            .type("series");
    };
    CHECK(type_of_names("k,2024-01,2024-02\na,1,2\n") == ColumnType::date);
    CHECK(type_of_names("k,2024,total\na,1,2\n") == ColumnType::text);
    const Table gaps = transform(parse_table("k,a,b\nx,,2\n"), {{.fold = {.except = {"k"}}}});
    CHECK(gaps.number("value", 1) == 2);
    const Table units = transform(parse_table("k,a,b\nx,$1,2%\n"), {{.fold = {.except = {"k"}}}});
    CHECK(data::find_column(units, "value")->unit() == data::Unit());
}

TEST_CASE("a fold that makes no sense is refused") {
    const auto refusal = [](Fold fold, Names as = {}) {
        return refusal_of(sales(), {{.fold = std::move(fold), .as = std::move(as)}});
    };
    CHECK(refusal({.columns = {"units", "shop"}}) == mentions(R"("shop" holds text)"));
    CHECK(refusal({.columns = {"units", "prize"}}) == mentions("transform[0].fold[1]: unknown"));
    CHECK(refusal({.columns = {"units", "units"}}) == mentions("twice"));
    CHECK(refusal({.columns = {"units"}, .except = {"shop"}}) == mentions("either"));
    CHECK(refusal({.columns = {"units"}}, {"one"}) == mentions("transform[0].as"));
    CHECK(refusal({.columns = {"units"}}, {"shop", "v"}) == mentions("already has"));
}

TEST_CASE("group makes a row for each group, in the order of their first rows") {
    const Table groups =
        transform(sales(), {{.group = {"shop"},
                             .summarize = {{"total", "sum(units * price)"},
                                           {"half", "count(*) / 2"},
                                           {"middle", "median(units)"},
                                           {"last", "max(day)"},
                                           {"part", "count(*) / sum(count(*)) over ()"}}}});
    CHECK(cells_of(groups, "shop") == "North|South|");
    CHECK(cells_of(groups, "total") == "9||12");
    CHECK(cells_of(groups, "half") == "1|0.5|0.5");
    CHECK(cells_of(groups, "middle") == "5||4");
    CHECK(groups.type("last") == ColumnType::date);
    CHECK(cells_of(groups, "last") == "2025-01-03|2025-01-01|2025-01-02");
    CHECK(cells_of(groups, "part") == "0.5|0.25|0.25");
    CHECK(cells_of(transform(sales(), {{.summarize = {{"n", "count(distinct day)"}}}}), "n") ==
          "3");
    CHECK(transform(parse_table("a,b\nxy,z\nx,yz\n"), {{.group = {"a", "b"}}}).rows() == 2);
    CHECK(refusal_of(sales(), {{.group = {"shop"}, .summarize = {{"t", "sum(units) * price"}}}}) ==
          mentions(R"(transform[0].summarize.t: a group has many values of "price")"));
}

TEST_CASE("a bound is another key than its number") {
    const Table doses = parse_table("dose\n<1\n1\n1.0\n2\n3\n<1\n");
    REQUIRE(doses.type("dose") == ColumnType::number);
    CHECK(cells_of(transform(doses, {{.group = {"dose"}}}), "dose") == "<1|1|2|3");
}

TEST_CASE("sort keeps ties in order, and missing values last") {
    CHECK(cells_of(transform(sales(), {{.sort = "units"}}), "price") == "$1.50|$3.00|$0.50|$2.00");
    CHECK(cells_of(transform(sales(), {{.sort = "units", .descending = true, .top = 3}}),
                   "price") == "$0.50|$1.50|$3.00");
    CHECK(cells_of(transform(sales(), {{.sort = "shop", .descending = true}}), "shop") ==
          "South|North|North|");
    CHECK(cells_of(transform(sales(), {{.sort = "day", .top = 1}}), "day") == "1 Jan 2025");
    CHECK(transform(sales(), {{.top = 9}}).rows() == 4);
}

TEST_CASE("cells stay with their rows in any order") {
    const Table table =
        transform(counting_table(2000), {{.derive = {{"t", "'r' || n"}, {"k", "n * 7919 % 2003"}}},
                                         {.sort = "k"},
                                         {.where = "t = 'r' || n"}});
    CHECK(table.rows() == 2000);
}

TEST_CASE("join keeps every row, and says what it could not match") {
    const Table shops = parse_table("shop,boss,units\nNorth,Ada,1\nNorth,Bo,2\n,Nobody,3\n");
    const Table joined = transform(sales(), {{.join = shops, .on = "shop"}});
    CHECK(cells_of(joined, "boss") == "Ada|Bo||Ada|Bo|");
    CHECK(cells_of(joined, "units_2") == "1|2||1|2|");
    REQUIRE(joined.warnings().size() == 3);
    CHECK(doctest::String(joined.warnings()[1].c_str()) == mentions("2 rows have no match"));
    CHECK(doctest::String(joined.warnings()[2].c_str()) ==
          mentions(R"(such as "North", so 4 rows became 6)"));
    const Table codes = Table().add("n", {"1", "x"}).add("name", {"one", "other"});
    CHECK(cells_of(transform(counting_table(2), {{.join = codes, .on = "n"}}), "name") == "|one");
    CHECK(refusal_of(sales(), {{.join = shops, .on = "day"}}) ==
          mentions("transform[0].join: unknown"));
    CHECK(refusal_of(sales(), {{.join = shops}}) == mentions(R"("on")"));
}

TEST_CASE("a join or a fold past a limit is refused before it is built") {
    // Either would take far more memory than any machine has.
    const Table same = transform(counting_table(300'000), {{.derive = {{"n", "1"}}}});
    CHECK(refusal_of(same, {{.join = same, .on = "n"}}) ==
          mentions(R"(90000000000 is over the limit "rows")"));
    const Table long_text = Table().add("n", {1}).add("t", {std::string(1'000'000, 'x')});
    CHECK(refusal_of(same, {{.join = long_text, .on = "n"}}) == mentions(R"("transform_bytes")"));
    const std::vector<Step> fold{{.fold = {.columns = {"units", "price"}}}};
    CHECK(refusal_of(sales(), fold, {.rows = 7}) == mentions(R"(8 is over the limit "rows")"));
    CHECK(refusal_of(sales(), fold, {.transform_bytes = 500}) == mentions(R"("transform_bytes")"));
    CHECK(refusal_of(sales(), {{.derive = {{"z", "1"}}}}, {.columns = 4}) ==
          mentions(R"("columns")"));
}

TEST_CASE("a step does one thing") {
    CHECK(refusal_of(sales(), {{.where = "true", .top = 1}}) == mentions(R"("where" and "sort")"));
    CHECK(refusal_of(sales(), {{.top = 1}, {}}) == mentions("transform[1]: a step needs"));
    CHECK(refusal_of(sales(), {{.descending = true}}) == mentions("transform[0].descending"));
    CHECK(refusal_of({}, {{.top = 1}}) == mentions("no data"));
    CHECK(transform(parse_table("[]"), {{.where = "anything > 1"}}).rows() == 0);
}

TEST_CASE("folded names are typed as a file's cells are, unless one would be lost") {
    const auto folded = [](const std::string& names) {
        return transform(parse_table("k," + names + "\nx,1,2\n", {.header_line = 1}),
                         {{.fold = {.except = {"k"}}}});
    };
    const Table days = folded("1/22/20,2/1/20");
    CHECK(days.type("series") == ColumnType::date);
    CHECK(days.number("series", 1) - days.number("series", 0) == 10 * 86'400);
    CHECK(days.warnings() ==
          Names{R"(the folded names were read as values, such as "1/22/20" as 2020-01-22)"});
    CHECK(folded("5,10").number("series", 1) == 10);
    for (const char* text : {"2010-11,2011-12", "2019-20,2020-21", "1,1.0", "2024,NA", "01,02"}) {
        CAPTURE(text);
        CHECK(folded(text).type("series") == ColumnType::text);
    }
    CHECK(doctest::String(folded("1/2/2020,1/3/2020").warnings().at(0).c_str()) ==
          mentions("in two ways"));
}

TEST_CASE("a join on dates that can be read in two ways says so") {
    const Table unsure = parse_table("day,rain\n03/01/2025,5\n");
    CHECK(refusal_of(sales(), {{.join = unsure, .on = "day"}}) == mentions("date_order"));
    const Table codes = Table().add("day", {"03/01/2025"});
    CHECK(transform(codes, {{.join = unsure, .on = "day"}}).warnings() == unsure.warnings());
}

} // namespace
} // namespace legible::testing
