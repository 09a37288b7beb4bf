#include "data/time_of_day.hpp"

#include "data/characters.hpp"
#include "data/date_words.hpp"
#include "support/utf8.hpp"

#include <cmath>

namespace legible::data {
namespace {

/// One or two digits; NaN when there are none.
double take_clock_field(std::string_view& text) {
    std::string_view start = text.substr(0, 2);
    const std::string_view digits = take_while(start, is_digit);
    text.remove_prefix(digits.size());
    return digits.empty() ? no_value : static_cast<double>(value_of_digits(digits));
}

double take_fraction(std::string_view& text) {
    if (text.size() < 2 || (text[0] != '.' && text[0] != ',') || !is_digit(text[1])) {
        return 0;
    }
    text.remove_prefix(1);
    const std::string_view digits = take_while(text, is_digit).substr(0, most_int_digits);
    return value_of_digits(digits) / std::pow(10.0, static_cast<double>(digits.size()));
}

/// The hour on a 24-hour clock, after any "AM" or "p.m." that follows.
double take_half_of_day(std::string_view& text, double hour) {
    const std::string_view rest = trimmed(text);
    const std::string start = ascii_lowercase(rest.substr(0, 4));
    for (const std::string_view mark : {"am", "a.m.", "pm", "p.m."}) {
        if (start.starts_with(mark)) {
            text = rest.substr(mark.size());
            return hour > 12 ? no_value : std::fmod(hour, 12) + (mark[0] == 'p' ? 12 : 0);
        }
    }
    return hour;
}

/// Minutes east of UTC, from a name, an offset, or both: "GMT+0100 (Central European Time)".
double take_zone(std::string_view& text) {
    double east = 0;
    text = trimmed(text);
    std::string_view rest = text;
    if (const auto named = zone_of_word(ascii_lowercase(take_while(rest, is_ascii_letter)))) {
        east = *named;
        text = rest;
    }
    const bool west = take_prefix(text, "-") || take_prefix(text, "−");
    if (west || take_prefix(text, "+")) {
        const double hours = take_clock_field(text);
        take_prefix(text, ":");
        const double minutes = std::fmax(take_clock_field(text), 0);
        east = hours <= 14 && minutes < 60 ? (west ? -1 : 1) * (hours * 60 + minutes) : no_value;
        if (text.ends_with(')') || text.ends_with(']')) {
            text = {};
        }
    }
    return east;
}

} // namespace

std::optional<double> take_time_of_day(std::string_view& text) {
    double hour = take_clock_field(text);
    take_prefix(text, ":");
    const double minute = take_clock_field(text);
    double second = 0;
    if (take_prefix(text, ":") || (!text.empty() && is_digit(text.front()))) {
        second = take_clock_field(text);
        second += take_fraction(text);
    }
    double east = 0;
    if (!text.empty()) {
        hour = take_half_of_day(text, hour);
        east = take_zone(text);
    }
    const bool ends_day = hour == 24 && minute == 0 && second == 0;
    const bool valid = (hour < 24 || ends_day) && minute < 60 && second < 61 && !std::isnan(east);
    return valid ? std::optional(hour * 3600 + (minute - east) * 60 + second) : std::nullopt;
}

} // namespace legible::data
