#include "scale/date_format.hpp"

#include "data/calendar.hpp"
#include "support/messages.hpp"

#include <legible/error.hpp>

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>

namespace legible {
namespace {

constexpr std::array<std::string_view, 12> english_months{
    "January", "February", "March",     "April",   "May",      "June",
    "July",    "August",   "September", "October", "November", "December"};

std::string month_name(std::size_t index, const Locale& locale) {
    return locale.months.empty() ? std::string(english_months.at(index)) : locale.months.at(index);
}

std::string short_month_name(std::size_t index, const Locale& locale) {
    if (!locale.short_months.empty()) {
        return locale.short_months.at(index);
    }
    return locale.months.empty() ? month_name(index, locale).substr(0, 3) : locale.months.at(index);
}

std::optional<std::string> date_part(char code, int width, const data::CivilTime& time,
                                     const Locale& locale) {
    const auto padded = [&](int number) { return fmt::format("{:0{}}", number, width); };
    const auto month = static_cast<std::size_t>(time.month - 1);
    const auto milliseconds = static_cast<int>(std::min(std::round(time.second * 1000), 59'999.0));
    switch (code) {
    case 'Y':
        return (time.year < 0 ? "−" : "") + std::to_string(std::abs(time.year));
    case 'y':
        return padded(std::abs(time.year) % 100);
    case 'q':
        return std::to_string(month / 3 + 1);
    case 'm':
        return padded(time.month);
    case 'b':
        return short_month_name(month, locale);
    case 'B':
        return month_name(month, locale);
    case 'd':
        return padded(time.day);
    case 'e':
        return std::to_string(time.day);
    case 'H':
        return padded(time.hour);
    case 'I':
        return padded((time.hour + 11) % 12 + 1);
    case 'p':
        return time.hour < 12 ? "AM" : "PM";
    case 'M':
        return padded(time.minute);
    case 'S':
        return padded(milliseconds / 1000);
    case 'L':
        return fmt::format("{:03}", milliseconds % 1000);
    case '%':
        return "%";
    default:
        return std::nullopt;
    }
}

} // namespace

std::string format_date(double seconds, std::string_view pattern, const Locale& locale,
                        const std::string& place) {
    const data::CivilTime time = data::civil_time(seconds);
    std::string text;
    for (std::size_t at = 0; at < pattern.size(); ++at) {
        if (pattern[at] != '%') {
            text += pattern[at];
            continue;
        }
        const bool bare = pattern.substr(at).starts_with("%-");
        at += bare ? 2 : 1;
        const auto part =
            date_part(at < pattern.size() ? pattern[at] : ' ', bare ? 1 : 2, time, locale);
        if (!part) {
            throw Error(in_quotes(pattern) + " is not a date pattern, which is text with %Y %y %q "
                                             "%m %b %B %d %e %H %I %p %M %S %L or %%",
                        place);
        }
        text += *part;
    }
    return text;
}

std::string_view fitting_date_pattern(std::span<const double> dates) {
    constexpr std::array<std::string_view, 6> patterns{
        "%Y", "%b %Y", "%e %b %Y", "%e %b %Y %H:%M", "%e %b %Y %H:%M:%S", "%e %b %Y %H:%M:%S.%L"};
    std::size_t finest = 0;
    for (const double date : dates) {
        if (!std::isfinite(date)) {
            continue;
        }
        const data::CivilTime time = data::civil_time(date);
        const std::array needs{true,
                               time.month > 1,
                               time.day > 1,
                               time.hour + time.minute > 0,
                               time.second > 0,
                               time.second != std::floor(time.second)};
        for (std::size_t i = finest; i < needs.size(); ++i) {
            finest = needs.at(i) ? i : finest;
        }
    }
    return patterns.at(finest);
}

void check_locale(const Locale& locale) {
    const auto check_months = [](const std::vector<std::string>& names, const char* place) {
        if (!names.empty() && names.size() != english_months.size()) {
            throw Error(fmt::format("needs 12 names, not {}", names.size()), place);
        }
    };
    check_months(locale.months, "locale.months");
    check_months(locale.short_months, "locale.short_months");
    if (locale.decimal.empty() || locale.decimal == locale.group) {
        throw Error("the decimal mark must be given, and differ from the group mark",
                    "locale.decimal");
    }
}

} // namespace legible
