#pragma once

#include "data/characters.hpp"

#include <cmath>
#include <string_view>

namespace legible::data {

/// A cell as seconds since 1970 under each order; NaN where it is no date in that order. A form
/// that shows its own order, such as "2025-03-04", has the same value under all three.
struct DateCell {
    double day_first = no_value;
    double month_first = no_value;
    double year_first = no_value;
    bool has_short_year = false;

    bool readable() const {
        return !std::isnan(day_first) || !std::isnan(month_first) || !std::isnan(year_first);
    }
    bool reads_two_ways() const { return std::islessgreater(day_first, month_first); }
};

inline DateCell in_any_order(double seconds, bool has_short_year = false) {
    return {seconds, seconds, seconds, has_short_year};
}

/// Whether 2025, 202503 and 20250304 count as dates.
enum class BareDigits { are_numbers, are_dates };

/// A year of two digits is the first such year from this one, as in POSIX.
inline constexpr int earliest_short_year = 1969;

/// Reads a trimmed cell: a day, a month or a quarter, with any time and zone.
DateCell scan_date(std::string_view cell, BareDigits bare_digits = BareDigits::are_numbers);

} // namespace legible::data
