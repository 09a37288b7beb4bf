#include "data/column.hpp"
#include "transform/tables.hpp"

#include <thread>

namespace legible::testing {
namespace {

Table trips() {
    return parse_table("name,start,end,n,order,log fold\n"
                       "Ada,2020-01-01,2020-03-01,1,3,1.50\n"
                       "Bo,2021-06-15,2021-06-20,2,1,\n"
                       "O'x,2019-12-31,2022-01-01,4,2,-2\n");
}

Table with_derived(const std::string& expression, const Table& table = trips()) {
    return transform(table, {{.derive = {{"z", expression}}}});
}

std::string values_of(const std::string& expression, const Table& table = trips()) {
    return cells_of(with_derived(expression, table), "z");
}

doctest::String fault_of(const std::string& expression, const Table& table = trips(),
                         const Limits& limits = {}) {
    return refusal_of(table, {{.derive = {{"z", expression}}}}, limits);
}

TEST_CASE("whole numbers divide as in a spreadsheet, and print as whole numbers") {
    CHECK(values_of("1 / 2") == "0.5|0.5|0.5");
    CHECK(values_of("n / 2") == "0.5|1|2");
    CHECK(values_of("count(*) over () / length('ab')") == "1.5|1.5|1.5");
    CHECK(values_of("1 + 6 / 4 * n") == "2.5|4|7");
    CHECK(values_of("n / 0") == "||");
    CHECK(values_of("'Q' || n || '/'") == "Q1/|Q2/|Q4/");
    CHECK(values_of("-log10(n / n)") == "0|0|0");
}

TEST_CASE("a missing value is null") {
    CHECK(values_of(R"("log fold" * 2)") == "3||-4");
    CHECK(values_of("coalesce([log fold], 0)") == "1.5|0|-2");
    CHECK(values_of("t is null", parse_table("t,n\na,1\n,2\n")) == "0|1");
}

TEST_CASE("columns may have the names of keywords and functions") {
    CHECK(values_of("sum(n) over (order by order)") == "7|2|6");
    CHECK(values_of("case when end > start then order end") == "3|1|2");
    CHECK(values_of("year + year(date)", parse_table("year,date\n1,2020-05-05\n")) == "2021");
    CHECK(values_of("N + 1") == "2|3|5");
}

TEST_CASE("windows give running sums, ranks and moving means, each on its own row") {
    CHECK(values_of("sum(n) over (rows unbounded preceding)") == "1|3|7");
    CHECK(values_of("rank() over (order by n desc)") == "3|2|1");
    CHECK(values_of("avg(n) over (rows between 1 preceding and current row)") == "1|1.5|3");
    CHECK(values_of("lag(name) over (order by start)") == "O'x|Ada|");
    CHECK(values_of("sum(n) filter (where n > 1) over ()") == "6|6|6");
    CHECK(values_of("sum(n) over (rows 1 preceding)", Table().add("n", {1e20, 1.0, 2.0})) ==
          "1e+20|1e+20|3");
    CHECK(with_derived("sum(n * 1000000000000000) over ()", counting_table(1000)).number("z", 0) ==
          4.995e20);
}

TEST_CASE("dates compare with dates and with literals") {
    CHECK(values_of("start < end") == "1|1|1");
    CHECK(values_of("start >= '1 Jan 2020'") == "1|1|0");
    CHECK(values_of("'2020-01-01T00:00:00Z' = start") == "1|0|0");
    CHECK(values_of("start not between '2020-01' and '31 Dec 2020'") == "0|1|1");
    CHECK(values_of("start in ('2020-01-01T00:00', '2019-12-31')") == "1|0|1");
    CHECK(values_of("t > '2020-01-01 10:00:00'",
                    parse_table("t\n2020-01-01T10:00:00.5Z\n2020-01-01T10:00:00Z\n")) == "1|0");
}

TEST_CASE("dates have parts, and come out as dates") {
    CHECK(values_of("julianday(end) - julianday(start)") == "60|5|732");
    CHECK(values_of("quarter(start) || weekday(start) || day(start)") == "131|2215|4231");
    const Table months = with_derived("date(year(start), month(start) + 1, 1)");
    CHECK(months.type("z") == ColumnType::date);
    CHECK(cells_of(months, "z") == "2020-02-01|2021-07-01|2020-01-01");
    CHECK(with_derived("max(start) over ()").type("z") == ColumnType::date);
    CHECK(with_derived("substr(start, 1, 4)").type("z") == ColumnType::text);
}

TEST_CASE("what SQLite would answer wrongly is refused") {
    CHECK(fault_of("end - start") == mentions("julianday()"));
    CHECK(fault_of("max(end) over () - 1") == mentions("holds dates"));
    CHECK(fault_of("start > 2020") == mentions("a date is compared with a number"));
    CHECK(fault_of("start > 'soon'") == mentions(R"("soon" is compared with a date)"));
    CHECK(fault_of("name + 1") == mentions(R"(column "name" holds text)"));
    CHECK(fault_of("name > 1") == mentions(R"(column "name" holds text)"));
    CHECK(fault_of("n / sum(n)") == mentions("sum(…) over ()"));
    CHECK(fault_of("n--1") == mentions("comment"));
    const std::chrono::year_month_day ides{std::chrono::year(-44) / 3 / 15};
    CHECK(fault_of("d > d", Table().add("d", {ides})) == mentions("0 to 9999"));
}

TEST_CASE("a mistake is named, with its place") {
    CHECK(fault_of("nme") ==
          R"(transform[0].derive.z: unknown column "nme"; did you mean "name"?)");
    CHECK(fault_of(R"("log fld" > 1)") == mentions(R"(did you mean "log fold"?)"));
    CHECK(fault_of("sqr(n)") == mentions(R"("sqrt")"));
    CHECK(fault_of(R"(n "log fold")") == mentions(R"(near "log fold": syntax error)"));
    CHECK(fault_of("n +") == mentions("ends too soon"));
    CHECK(fault_of("(n") == mentions("never closed"));
    CHECK(fault_of("'a") == mentions("never closed"));
    CHECK(fault_of(" ") == mentions("empty"));
}

TEST_CASE("names and cells never become SQL") {
    Table table;
    table.add(R"(a"); drop table t; --)", {"'); select 1; --"}).add("c0", {1}).add("item", {7});
    CHECK(values_of(R"("a""); drop table t; --" || '')", table) == "'); select 1; --");
    CHECK(values_of("item + c0", table) == "8");
    CHECK(values_of("name = 'O''x'") == "0|0|1");
}

TEST_CASE("an expression reaches no file, clock, chance or other table") {
    for (const char* hostile : {
             "1); attach database 'x.db' as x; select (1",
             "1) from t, t as u where (1",
             "(select count(*) from sqlite_master)",
             "(with recursive r(i) as (values(1) union all select i + 1 from r) select i from r)",
             "(values (1))",
             "n in pragma_compile_options",
             "n in json_each('[1]')",
             "n in name",
             "load_extension('x')",
             "readfile('x')",
             "zeroblob(1000000000)",
             "printf('%.*c', 1000000000, 'x')",
             "random()",
             "sqlite_version()",
             "current_timestamp",
             "date()",
             "date('now')",
             "date(start, 'localtime')",
             "julianday()",
             "julianday('n' || 'ow')",
             "date(1e300, 1, 1)",
             "trim(name, 'x')",
             "keep_result(1000000, 1)",
             "rowid",
             "?1",
             "t.c0",
         }) {
        CAPTURE(hostile);
        CHECK(fault_of(hostile) == mentions("transform[0].derive.z: "));
    }
    CHECK(fault_of(std::string("1\0", 2)) == mentions("null character"));
}

TEST_CASE("an expression's size, values and steps are bounded") {
    CHECK(fault_of(std::string(4000, '(')) == mentions("nested"));
    CHECK(fault_of(std::string(10'001, '1')) == mentions(R"("text_bytes")"));
    std::string growing = "name";
    for (int i = 0; i < 12; ++i) {
        growing.insert(0, "replace(").append(", 'a', 'aaaaaaaaaa')");
    }
    CHECK(fault_of(growing) == mentions(R"("text_bytes")"));

    const Limits tight{.transform_bytes = 1'000'000};
    const std::string wide = "n || '" + std::string(2000, 'x') + "'";
    const Table rows = counting_table(2000);
    CHECK(fault_of(wide, rows, tight) == mentions(R"("transform_bytes")"));
    CHECK(fault_of("rank() over (order by " + wide + ")", rows, tight) ==
          mentions(R"("transform_bytes")"));
    CHECK(transform(rows, {{.where = "rank() over (order by n) < 3"}}, {.limits = tight}).rows() ==
          2);
    CHECK(fault_of("rank() over (order by n)", counting_table(10'000), tight) ==
          mentions(R"("transform_bytes")"));
}

constexpr const char* quadratic =
    "max(n) over (rows between unbounded preceding and unbounded following exclude current row)";

TEST_CASE("a window that takes quadratic time is given up") {
    CHECK(values_of(quadratic) == "4|4|2");
    CHECK(fault_of(quadratic, counting_table(20'000)) == mentions("far more steps"));
}

TEST_CASE("a stop token ends an expression that is under way") {
    const Table table = counting_table(200'000);
    std::stop_source source;
    // However early or late this is, the query cannot end first: it would pass its bound instead.
    const std::jthread stopper([&] {
        std::this_thread::sleep_for(std::chrono::milliseconds(50));
        source.request_stop();
    });
    CHECK(error_of([&] {
              transform(table, {{.where = quadratic}}, {.stop = source.get_token()});
          }) == mentions("cancelled"));
}

TEST_CASE("the logarithm of a power of its base is exact") {
    const Table table = parse_table("p\n0.001\n1e-7\n1000\n1e15\n0\n-1\n");
    for (const char* logarithm : {"log10(p)", "log(p)", "log(10, p)"}) {
        CHECK(values_of(logarithm, table) == "-3|-7|3|15||");
    }
    CHECK(values_of("log2(pow(2, 29 * n)) + log(5, 125)") == "32|61|119");
    CHECK(values_of("log(1, n)") == "||");
}

TEST_CASE("a number in single quotes is compared as a number") {
    CHECK(values_of("year(start) = '2020'") == "1|0|0");
    CHECK(values_of("'2' < n + 1") == "0|1|1");
    CHECK(values_of("n in ('1', 4) and n between '-1' and '1,000'") == "1|0|1");
    CHECK(values_of("case n when '2' then 'b' else 'a' end || nullif(n, '4')") == "a1|b2|");
    CHECK(values_of("v > '30%'", parse_table("v\n25%\n35%\n")) == "0|1");
    CHECK(fault_of("n > '30%'") == mentions("numbers that are not in %"));
    CHECK(fault_of("n != 'NA'") == mentions(R"("NA" is compared with a number)"));
}

TEST_CASE("text is never taken for a number, wherever it comes from") {
    for (const char* slip : {"name > -1", "name > n", "n + 1 <= name", "name = 1", "name in (1, 2)",
                             "max(n, name)", "round(name, 1)", "pow(2, name)", "(name) * 2",
                             "iif(n > 1, name, 0) + 1", "1 + case when n then 0 else name end",
                             "sum(distinct name) over ()", "lag(n, 1, name) over () - 1"}) {
        CAPTURE(slip);
        CHECK(fault_of(slip) == mentions(R"(column "name" holds text)"));
    }
    CHECK(fault_of("substr(start, 1, 4) = 2020") == mentions(R"("substr" gives text)"));
    CHECK(fault_of("'Q' || n + 1") == mentions(R"("||" gives text)"));
    CHECK(fault_of("round(start, 1)") == mentions(R"(column "start" holds dates)"));
    CHECK(fault_of("start < name") == mentions("needs dates"));
    CHECK(fault_of("start < year(end) + 1") == mentions("a date is compared with a number"));
    CHECK(fault_of("d > '2025'", parse_table("d\n03/04/2025\n")) == mentions("date_order"));

    CHECK(values_of("iif(name = 'Bo', n, 0) + (name > 'B') + length(name)") == "3|5|4");
    CHECK(values_of("cast(substr(start, 1, 4) as integer) - 2000") == "20|21|19");
    CHECK(values_of("name = 'Bo' is true or start < (n * 505) || '-06'") == "1|1|1");
}

TEST_CASE("a window's range is refused where it cannot be measured") {
    CHECK(fault_of("sum(n) over (order by start range 6 preceding)") == mentions("julianday()"));
    CHECK(fault_of("sum(n) over (order by name desc range between current row and 1 following)") ==
          mentions(R"(column "name" holds text)"));
    CHECK(values_of("sum(n) over (order by julianday(start) range 6 preceding)") == "5|2|4");
    CHECK(values_of("sum(n) over (order by start range unbounded preceding)") == "5|7|4");
}

TEST_CASE("a result keeps the unit that still holds for it") {
    const Table table = parse_table("v,w,usd,eur\n25%,5%,$1,€2\n");
    const auto sign_of = [&](const std::string& expression) {
        const Table result = transform(table, {{.summarize = {{"z", expression}}}});
        return data::find_column(result, "z")->unit().sign();
    };
    for (const char* kept : {"avg(v)", "median(v - w)", "round(100 - min(v), 1)", "sum(abs(-v))",
                             "coalesce(max(v), 0)", "sum(case when usd > 0 then v end)"}) {
        CAPTURE(kept);
        CHECK(sign_of(kept) == "%");
    }
    for (const char* mean : {"sum(v) / count(*)", "sum(v * usd) / sum(usd)", "max((v + w) / 2)",
                             "round(sum(usd * v) / sum(usd), 1)"}) {
        CAPTURE(mean);
        CHECK(sign_of(mean) == "%");
    }
    for (const char* other : {"sum(v) / sum(w)", "sum(v * usd) / sum(eur)", "max((v + w) / 100)",
                              "sum(v) / count(*) / 100"}) {
        CAPTURE(other);
        CHECK(sign_of(other).empty());
    }
    CHECK(sign_of("sum(usd)") == "$");
    for (const char* lost : {"avg(v / 100)", "count(v)", "sum(v > w - 1)", "sum(usd + eur)",
                             "sum(usd * 0.9)", "sqrt(sum(v))", "max(v) || ''"}) {
        CAPTURE(lost);
        CHECK(sign_of(lost).empty());
    }
}

} // namespace
} // namespace legible::testing
