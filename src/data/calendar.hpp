#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace legible::data {

inline constexpr double seconds_per_day = 86'400;

/// A moment in UTC on the proleptic Gregorian calendar.
struct CivilTime {
    int year = 1970;
    int month = 1;
    int day = 1;
    int hour = 0;
    int minute = 0;
    double second = 0;
};

/// `seconds` since 1970 must be finite; it is held to the years ±30,000.
CivilTime civil_time(double seconds);
/// A field past its range carries over: month 13 is January of the next year.
double seconds_since_1970(const CivilTime& time);

/// "2025-03-04", or "2025-03-04T09:30:00Z" where there is a time of day.
std::string iso_date(double seconds);

/// One date that can be read in one way only, such as "2025-03-04" or "4 March 2025".
std::optional<double> parse_date(std::string_view text);

} // namespace legible::data
