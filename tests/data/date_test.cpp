#include "data/shown.hpp"
#include "harness/random.hpp"

#include <ctime>

namespace legible::testing {
namespace {

std::string parsed_date(std::string_view text) {
    const std::optional<double> seconds = data::parse_date(text);
    return seconds ? data::iso_date(*seconds) : "none";
}

TEST_CASE("the calendar agrees with the C library") {
    Random random(1);
    for (int trial = 0; trial < 2000; ++trial) {
        const double seconds = std::floor(random.uniform(-3e10, 2e11));
        const auto whole = static_cast<std::time_t>(seconds);
        std::tm expected{};
        gmtime_r(&whole, &expected);
        const data::CivilTime time = data::civil_time(seconds);
        CHECK(time.year == expected.tm_year + 1900);
        CHECK(time.month == expected.tm_mon + 1);
        CHECK(time.day == expected.tm_mday);
        CHECK(data::seconds_since_1970(time) == seconds);
        CHECK(data::parse_date(data::iso_date(seconds)) == seconds);
    }
    CHECK(data::civil_time(1e300).year == 30000);
    CHECK(data::iso_date(-0.25) == "1969-12-31T23:59:59.750Z");
    CHECK(data::iso_date(data::seconds_since_1970({.year = 2024, .month = 14})) == "2025-02-01");
}

TEST_CASE("a day is read in every common spelling") {
    for (const std::string_view text :
         {"2025-03-14", "2025/3/14", "2025.03.14", "14/03/2025", "3/14/2025", "14.3.2025",
          "14-Mar-25", "14 March 2025", "March 14th, 2025", "Fri, 14 Mar 2025", "14MAR2025",
          "14. März 2025", "14 de marzo de 2025", "2025年3月14日", "20250314"}) {
        CAPTURE(text);
        CHECK(parsed_date(text) == "2025-03-14");
    }
}

TEST_CASE("times and zones come to UTC") {
    for (const std::string_view text :
         {"2025-03-14T13:30", "2025-03-14 13:30:00.000", "2025-03-14T15:30:00+02:00",
          "2025-03-15T00:00+1030", "3/14/2025 1:30\u202FPM", "14 Mar 2025 08:30 EST",
          "Fri Mar 14 13:30:00 UTC 2025", "20250314T133000Z",
          "Fri Mar 14 2025 14:30:00 GMT+0100 (Central European Time)"}) {
        CAPTURE(text);
        CHECK(parsed_date(text) == "2025-03-14T13:30:00Z");
    }
    CHECK(parsed_date("3/14/2025 12:05 am") == "2025-03-14T00:05:00Z");
}

TEST_CASE("a month or quarter is its first day") {
    for (const std::string_view text : {"2025-04", "04/2025", "April 2025", "Apr-25", "2025-Q2",
                                        "Q2 2025", "2025M04", "2025年4月"}) {
        CAPTURE(text);
        CHECK(parsed_date(text) == "2025-04-01");
    }
}

TEST_CASE("what is no date, or could be two, is not read") {
    for (const std::string_view text :
         {"03/04/2025", "2025-02-29", "2025-13-01", "2025-03-14 25:00", "2025-03-14 10:00 XYZ",
          "14:30", "Mar 14", "1.2.10", "4711-03", "Q5 2025", "1st 2025", "May", ""}) {
        CAPTURE(text);
        CHECK(parsed_date(text) == "none");
    }
    CHECK(shown(column_of({"2010-11", "2011-12", "2012-13"})) ==
          "v: '2010-11' '2011-12' '2012-13'");
}

TEST_CASE("the whole column, or the file, settles the order") {
    CHECK(shown(column_of({"03/04/2025", "13/04/2025"})) == "v: 2025-04-03 2025-04-13");
    CHECK(shown(column_of({"03/04/2025", "03/14/2025"})) == "v: 2025-03-04 2025-03-14");
    CHECK(shown("a,b\n03/04/2025,03/14/2025\n") == "a: 2025-03-04 | b: 2025-03-14");
    CHECK(shown(column_of({"03.04.2025"})) == "v: 2025-04-03");
    CHECK(warnings_of(column_of({"03.04.2025"})) == mentions("--date-order"));
}

TEST_CASE("an order in doubt leaves text, and names the option") {
    const std::string file = column_of({"03/04/2025"});
    CHECK(shown(file) == "v: '03/04/2025'");
    CHECK(warnings_of(file) == mentions("2025-04-03 or 2025-03-04; set date_order (--date-order)"));
    CHECK(shown(file, {.date_order = DateOrder::day_first}) == "v: 2025-04-03");
    CHECK(shown(file, {.date_order = DateOrder::month_first}) == "v: 2025-03-04");
    CHECK(warnings_of(column_of({"13/04/2025", "04/13/2025"})) == mentions("(line 3) the month"));
}

TEST_CASE("a year of two digits comes with a warning") {
    const std::string file = column_of({"25/03/04", "26/03/70"});
    CHECK(shown(file) == "v: 2004-03-25 1970-03-26");
    CHECK(warnings_of(file) == mentions("1969 to 2068"));
    CHECK(shown(column_of({"25/03/04"}), {.date_order = DateOrder::year_first}) == "v: 2025-03-04");
}

TEST_CASE("a day that does not exist is a stray") {
    const std::string file = column_of({"2025-02-27", "2025-02-28", "2025-02-30"});
    CHECK(shown(file) == "v: 2025-02-27 2025-02-28 _");
    CHECK(warnings_of(file) == mentions("(line 4) is not a date"));
}

TEST_CASE("years and counts of days are numbers unless their type is given") {
    const ReadOptions as_dates{.types = {{"v", ColumnType::date}}};
    CHECK(shown(column_of({"1880", "1881"})) == "v: 1880 1881");
    CHECK(shown(column_of({"1880", "1881"}), as_dates) == "v: 1880-01-01 1881-01-01");
    CHECK(shown(column_of({"45306.5"}), as_dates) == "v: 2024-01-15T12:00:00Z");
    CHECK(shown(column_of({"1705276800", "1705276800000"}), as_dates) ==
          "v: 2024-01-15 2024-01-15");
    CHECK(warnings_of("Date\n45306\n") == mentions("--type Date=date"));
}

} // namespace
} // namespace legible::testing
