#include "data/calendar.hpp"
#include "harness/random.hpp"
#include "scale/ticks.hpp"

#include <doctest/doctest.h>

namespace legible {
namespace {

std::string tick_texts(ScaleType type, Extent extent, double steps,
                       const std::string& pattern = "") {
    const Locale english;
    std::string all;
    for (const Tick& tick : round_ticks({type, extent, steps}, {pattern, &english, "format"})) {
        all += (all.empty() ? "" : "|") + tick.text;
    }
    return all;
}

Extent between(const char* from, const char* to) {
    return {data::parse_date(from).value(), data::parse_date(to).value()};
}

TEST_CASE("ticks of numbers are round") {
    CHECK(tick_texts(ScaleType::linear, {0, 0.3}, 3) == "0.0|0.1|0.2|0.3");
    CHECK(tick_texts(ScaleType::linear, {-7, 23}, 3) == "0|10|20");
    CHECK(tick_texts(ScaleType::linear, {0, 2}, 8, ".0f") == "0|1|2");
    CHECK(tick_texts(ScaleType::log, {450, 21000}, 6) == "500|1k|2k|5k|10k|20k");
    CHECK(tick_texts(ScaleType::log, {1e-9, 1e9}, 2) == "10⁻⁵|1|100k");
    CHECK(tick_texts(ScaleType::log, {30, 42}, 3) == "30|35|40");
    CHECK(tick_texts(ScaleType::symlog, {-150, 1500}, 5) == "−100|−10|0|10|100|1k");
}

TEST_CASE("ticks of time follow the calendar, and drop what repeats") {
    CHECK(tick_texts(ScaleType::time, between("1565-01-01", "1820-01-01"), 3) == "1600|1700|1800");
    CHECK(tick_texts(ScaleType::time, between("1969-09-15", "1970-04-02"), 2) ==
          "Oct\n1969|Jan\n1970|Apr");
    CHECK(tick_texts(ScaleType::time, between("2024-02-27", "2024-03-01"), 3) ==
          "27 Feb\n2024|28 Feb|29 Feb|1 Mar");
    CHECK(tick_texts(ScaleType::time, between("2025-03-01", "2025-03-20"), 3) ==
          "3 Mar\n2025|10 Mar|17 Mar");
    CHECK(tick_texts(ScaleType::time, between("2025-03-01T17:00", "2025-03-02T07:00"), 2) ==
          "18:00\n1 Mar 2025|00:00\n2 Mar 2025|06:00");
    CHECK(tick_texts(ScaleType::time, between("2025-03-01T17:00:00", "2025-03-01T17:00:02"), 2,
                     "%Ss") == "00s|01s|02s");
}

TEST_CASE("on any scale ticks rise, lie within it, and never print alike") {
    testing::Random random(5);
    const Locale english;
    const std::vector<std::string> patterns{"", "", ".0f", "s", ".0%", "e", "$,.2f"};
    for (int round = 0; round < 3000; ++round) {
        const auto type = static_cast<ScaleType>(1 + random.below(5));
        const bool time = type == ScaleType::time;
        const double low = std::pow(10, random.uniform(time ? 5 : -12, time ? 10 : 18)) *
                           (type != ScaleType::log && random.chance(0.3) ? -1 : 1);
        const Extent extent{low,
                            low + std::abs(low) * std::pow(10, random.uniform(-7, time ? 1 : 5))};
        const std::string pattern = time ? "" : patterns[random.below(patterns.size())];
        const std::vector<Tick> ticks =
            round_ticks({type, extent, random.uniform(2.5, 12)}, {pattern, &english, ""});
        CAPTURE(round);
        CHECK(ticks.size() < 40);
        for (std::size_t i = 1; i < ticks.size(); ++i) {
            CHECK(ticks[i - 1].value < ticks[i].value);
            CHECK(ticks[i - 1].text != ticks[i].text);
            CHECK(ticks[i].value <= extent.high + std::abs(extent.high) * 1e-8);
        }
    }
}

} // namespace
} // namespace legible
