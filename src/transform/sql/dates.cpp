#include "transform/sql/dates.hpp"

#include "data/calendar.hpp"

#include <legible/error.hpp>

namespace legible::sql {
namespace {

bool has_four_digit_year(double seconds) {
    return seconds >= data::seconds_since_1970({.year = 0}) &&
           seconds < data::seconds_since_1970({.year = 10'000});
}

} // namespace

std::string date_to_text(double seconds) {
    if (!has_four_digit_year(seconds)) {
        throw Error("an expression can use dates of the years 0 to 9999 only");
    }
    std::string text = data::iso_date(seconds);
    // With its Z, a whole second would sort after its fractions.
    if (text.ends_with('Z')) {
        text.pop_back();
    }
    return text;
}

std::optional<double> date_from_text(std::string_view text) {
    const std::optional<double> date = data::parse_date(text);
    return date && has_four_digit_year(*date) && date_to_text(*date) == text ? date : std::nullopt;
}

} // namespace legible::sql
