#include "data/calendar.hpp"
#include "harness/errors.hpp"
#include "scale/date_format.hpp"
#include "scale/number_format.hpp"

namespace legible {
namespace {

using Texts = std::vector<std::string>;

std::string spelled(double number, std::string_view pattern, const Locale& locale = {}) {
    return NumberFormat(pattern, locale, "format").value(number);
}

Texts as_ticks(const std::vector<double>& numbers, std::string_view pattern = "") {
    return NumberFormat(pattern, {}, "format").ticks(numbers);
}

TEST_CASE("the shortest decimal form is rounded, and then the unit chosen") {
    CHECK(spelled(0.285, ".0%") == "29%");
    CHECK(spelled(1.005, ".2f") == "1.01");
    CHECK(spelled(-2.675, ".2f") == "−2.68");
    CHECK(spelled(0.0995, ".3f") == "0.100");
    CHECK(spelled(6.649999999999999, ".1f") == "6.7");
    CHECK(spelled(0.5, "d") == "1");
    CHECK(spelled(0.04, "d") == "0");
    CHECK(spelled(999'999, ".0s") == "1M");
    CHECK(spelled(999'999, ".1s") == "1.0M");
    CHECK(spelled(999'999, "s") == "1M");
    CHECK(spelled(999.6, ".0s") == "1k");
    CHECK(spelled(99'999, ".0s") == "100k");
    CHECK(spelled(0.99999, ".1s") == "1.0");
    CHECK(spelled(99'600, ".1e") == "1.0×10⁵");
}

TEST_CASE("rounding agrees with whole-number arithmetic") {
    for (int thousandths = 0; thousandths < 20'000; thousandths += 5) {
        const int hundredths = (thousandths + 5) / 10;
        const std::string cents = std::to_string(100 + hundredths % 100).substr(1);
        REQUIRE(spelled(thousandths / 1000.0, ".2f") ==
                std::to_string(hundredths / 100) + "." + cents);
    }
}

TEST_CASE("numbers keep the unit that they were typed with") {
    const auto typed = [](double number, std::string_view pattern, const data::Unit& unit) {
        return NumberFormat(pattern, {}, "format", unit).value(number);
    };
    CHECK(typed(40.5, ".1%", {.percent = true}) == "40.5%");
    CHECK(typed(40.5, "", {.percent = true}) == "40.5%");
    CHECK(typed(40.5, ".0f", {.percent = true}) == "41");
    CHECK(typed(-5, "", {.currency = "$"}) == "−$5");
    CHECK(typed(5, "", {.currency = "CHF"}) == "CHF\u00A05");
    CHECK(typed(5, "", {.currency = "€", .currency_after = true}) == "5\u00A0€");
}

TEST_CASE("number patterns") {
    CHECK(spelled(1234567.891, ",.2f") == "1,234,567.89");
    CHECK(spelled(1234567, "d") == "1234567");
    CHECK(spelled(-1234.5, "$,.2f") == "−$1,234.50");
    CHECK(spelled(0.256, ".1%") == "25.6%");
    CHECK(spelled(1.2e6, "s") == "1.2M");
    CHECK(spelled(0.0025, "s") == "2.5m");
    CHECK(spelled(25000, ".1e") == "2.5×10⁴");
    CHECK(spelled(3, "{+.1f} °C") == "+3.0 °C");
    CHECK(spelled(-0.001, ".1f") == "0.0");
    CHECK(spelled(1234.5, "{,.1f} €", {.decimal = ","}) == "1.234,5 €");
    CHECK(spelled(1234567, ",", {.group = " "}) == "1 234 567");
    CHECK(testing::error_of([] { spelled(1, "%d"); }) ==
          testing::mentions("format: \"%d\" is not a number pattern"));
}

TEST_CASE("halves round away from zero") {
    CHECK(spelled(2.5, "d") == "3");
    CHECK(spelled(-0.5, ".0f") == "−1");
    CHECK(spelled(0.125, ".2f") == "0.13");
    CHECK(spelled(0.125, ".0%") == "13%");
}

TEST_CASE("without a pattern, a number shows what a reader can use") {
    CHECK(spelled(35361, "") == "35,361");
    CHECK(spelled(2024, "") == "2024");
    CHECK(spelled(57.63, "") == "57.63");
    CHECK(spelled(1.0 / 3, "") == "0.333");
    CHECK(spelled(0.1 + 0.2, "") == "0.3");
    CHECK(NumberFormat("", {}, "").values(std::vector{12.0, 3.5}) == Texts{"12.0", "3.5"});
}

TEST_CASE("abs drops the sign, and nothing else") {
    CHECK(spelled(-1234.5, "abs") == "1,234.5");
    CHECK(spelled(-1234.5, "abs $,.2f") == "$1,234.50");
    CHECK(spelled(-0.256, "abs.0%") == "26%");
    CHECK(spelled(-3, "{abs d} km") == "3 km");
    CHECK(spelled(-3, "abs {d}") == "−abs 3");
    CHECK(NumberFormat("abs", {}, "", {.percent = true}).value(-4) == "4%");
    CHECK(as_ticks({-2e6, -1e6, 0, 1e6}, "abs") == Texts{"2M", "1M", "0", "1M"});
    CHECK(testing::error_of([] { spelled(1, "abs+d"); }) ==
          testing::mentions("is not a number pattern"));
}

Texts as_computed(const std::vector<double>& numbers, std::string_view pattern = "") {
    return NumberFormat(pattern, {}, "format").computed(numbers);
}

TEST_CASE("computed values share a unit and their decimals") {
    CHECK(as_computed({2'252'946'742, 423'709'637, 0}) == Texts{"2.25B", "0.42B", "0"});
    CHECK(as_computed({2'252'946'742, 14'200'000}) == Texts{"2,253M", "14M"});
    CHECK(as_computed({225'300'001, -4'240'000}) == Texts{"225.3M", "−4.2M"});
    CHECK(as_computed({999'700'000, 5e8}) == Texts{"1.00B", "0.50B"});
    CHECK(as_computed({2e9, 3e9}) == Texts{"2B", "3B"});
    CHECK(as_computed({345'678.33, 12'000}) == Texts{"345,678", "12,000"});
    CHECK(as_computed({123.456, 12.3456, 1.23456}) == Texts{"123.5", "12.3", "1.2"});
    CHECK(as_computed({1201, 1443}) == Texts{"1,201", "1,443"});
    CHECK(as_computed({1995.5, 2021.4}) == Texts{"1996", "2021"});
    CHECK(as_computed({0.012345, 0.004561}) == Texts{"0.0123", "0.0046"});
    CHECK(as_computed({2.251e-5, 4.2e-6}) == Texts{"2.25×10⁻⁵", "0.42×10⁻⁵"});
    CHECK(as_computed({1.0 / 3, 0.0556}, "%") == Texts{"33.3%", "5.6%"});
    CHECK(as_computed({2'252'946'742}, ",") == Texts{"2,252,946,742"});
}

TEST_CASE("computed values that differ read differently, and none that is there reads as 0") {
    CHECK(as_computed({100.123, 100.871}) == Texts{"100.1", "100.9"});
    CHECK(as_computed({1'200'000, 1'200'050}) == Texts{"1,200,000", "1,200,050"});
    CHECK(as_computed({22.5e9, 3'140'000, 41'000, 7}) == Texts{"22.5B", "3.14M", "41k", "7"});
    CHECK(as_computed({2'500'000, 2'530'401, 500}) == Texts{"2.50M", "2.53M", "500"});
    CHECK(as_computed({2'500'000, 2'500'401, 500}) == Texts{"2.5M", "2.5M", "500"});
    CHECK(as_computed({22.5e9, 250e6, 1'230'000, 999'700}) ==
          Texts{"22.5B", "250.0M", "1.2M", "1.0M"});
    CHECK(as_computed({453.21, 0.004}) == Texts{"453.2", "0.004"});
    CHECK(as_computed({4.5, 0.1 + 0.2 - 0.3}) == Texts{"4.5", "0.0"});
}

TEST_CASE("computed money has whole units or cents") {
    CHECK(as_computed({12.3456, 45.6}, "$") == Texts{"$12.35", "$45.60"});
    CHECK(as_computed({12'345.67, 890.1}, "$") == Texts{"$12,346", "$890"});
    CHECK(as_computed({12.3456, 45.6}, "{$} billion") == Texts{"$12.3 billion", "$45.6 billion"});
    CHECK(as_computed({45'600'123, 12e6}, "£") == Texts{"£45.6M", "£12.0M"});
}

TEST_CASE("ticks share a unit and their digits") {
    CHECK(as_ticks({0, 500'000, 1'000'000}) == Texts{"0", "0.5M", "1.0M"});
    CHECK(as_ticks({1990, 2000}) == Texts{"1990", "2000"});
    CHECK(as_ticks({1'200'000, 1'200'050}) == Texts{"1,200,000", "1,200,050"});
    CHECK(as_ticks({-0.5, 0, 0.5}) == Texts{"−0.5", "0.0", "0.5"});
    CHECK(as_ticks({1, 1.2, 1.4}, ".0f") == Texts{"1.0", "1.2", "1.4"});
}

TEST_CASE("date patterns") {
    const double moment = data::seconds_since_1970({1969, 7, 20, 20, 17, 40.25});
    CHECK(format_date(moment, "%Y-%m-%d %H:%M:%S.%L", {}, "") == "1969-07-20 20:17:40.250");
    CHECK(format_date(moment, "%e %B '%y, Q%q, %-I %p, 100%%", {}, "") ==
          "20 July '69, Q3, 8 PM, 100%");
    const Locale german{.months = {"Januar", "Februar", "März", "April", "Mai", "Juni", "Juli",
                                   "August", "September", "Oktober", "November", "Dezember"}};
    CHECK(format_date(moment, "%b", german, "") == "Juli");
    CHECK(testing::error_of([&] { format_date(moment, "%Z", {}, "x.format"); }) ==
          testing::mentions("x.format: \"%Z\" is not a date pattern"));
    CHECK(testing::error_of([] { check_locale({.months = {"one"}}); }) ==
          testing::mentions("needs 12 names"));
}

} // namespace
} // namespace legible
