#include "data/calendar.hpp"

#include "data/characters.hpp"
#include "data/date_cell.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <chrono>
#include <cmath>

namespace legible::data {
namespace {

constexpr int furthest_year = 30000;

} // namespace

CivilTime civil_time(double seconds) {
    seconds = std::clamp(seconds, seconds_since_1970({.year = -furthest_year}),
                         seconds_since_1970({.year = furthest_year}));
    const double whole_seconds = std::floor(seconds);
    const double days = std::floor(whole_seconds / seconds_per_day);
    const auto of_day = static_cast<int>(whole_seconds - days * seconds_per_day);
    const std::chrono::year_month_day date(
        std::chrono::sys_days(std::chrono::days(static_cast<int>(days))));
    return {.year = static_cast<int>(date.year()),
            .month = static_cast<int>(static_cast<unsigned>(date.month())),
            .day = static_cast<int>(static_cast<unsigned>(date.day())),
            .hour = of_day / 3600,
            .minute = of_day / 60 % 60,
            .second = of_day % 60 + (seconds - whole_seconds)};
}

double seconds_since_1970(const CivilTime& time) {
    const std::chrono::year_month month =
        std::chrono::year(time.year) / std::chrono::January + std::chrono::months(time.month - 1);
    const auto first_day = std::chrono::sys_days(month / 1).time_since_epoch().count();
    const double days = static_cast<double>(first_day) + time.day - 1;
    return days * seconds_per_day + time.hour * 3600.0 + time.minute * 60.0 + time.second;
}

std::string iso_date(double seconds) {
    const CivilTime time = civil_time(std::round(seconds * 1000) / 1000);
    std::string day = fmt::format("{}{:04}-{:02}-{:02}", time.year < 0 ? "-" : "",
                                  std::abs(time.year), time.month, time.day);
    if (time.hour == 0 && time.minute == 0 && time.second == 0) {
        return day;
    }
    const int decimals = time.second == std::floor(time.second) ? 0 : 3;
    return fmt::format("{}T{:02}:{:02}:{}{:.{}f}Z", day, time.hour, time.minute,
                       time.second < 10 ? "0" : "", time.second, decimals);
}

std::optional<double> parse_date(std::string_view text) {
    const DateCell date = scan_date(trimmed(text), BareDigits::are_dates);
    if (!date.readable() || date.reads_two_ways()) {
        return std::nullopt;
    }
    const double usual = std::fmax(date.day_first, date.month_first);
    return std::isnan(usual) ? date.year_first : usual;
}

} // namespace legible::data
