#pragma once

#include <algorithm>
#include <limits>
#include <string_view>

namespace legible::data {

inline constexpr double no_value = std::numeric_limits<double>::quiet_NaN();

inline constexpr std::string_view no_break_space = "\u00A0";
inline constexpr std::string_view narrow_no_break_space = "\u202F";
inline constexpr std::string_view thin_space = "\u2009";
inline constexpr std::string_view byte_order_mark = "\uFEFF";

inline bool is_digit(char letter) {
    return letter >= '0' && letter <= '9';
}

inline bool is_capital(char letter) {
    return letter >= 'A' && letter <= 'Z';
}

inline bool is_ascii_letter(char letter) {
    return is_capital(letter) || (letter >= 'a' && letter <= 'z');
}

inline bool is_ascii(char letter) {
    return static_cast<unsigned char>(letter) < 0x80;
}

inline bool is_line_break(char letter) {
    return letter == '\n' || letter == '\r';
}

inline bool all_digits(std::string_view text) {
    return !text.empty() && std::ranges::all_of(text, is_digit);
}

inline constexpr std::size_t most_int_digits = 9;

/// Takes up to `most_int_digits` digits.
inline int value_of_digits(std::string_view digits) {
    int value = 0;
    for (const char digit : digits) {
        value = value * 10 + (digit - '0');
    }
    return value;
}

/// Removes `prefix`, which is not empty, if the text starts with it.
inline bool take_prefix(std::string_view& text, std::string_view prefix) {
    // Most tries fail at the first byte, which saves a call to memcmp.
    const bool found = text.starts_with(prefix.front()) && text.starts_with(prefix);
    text.remove_prefix(found ? prefix.size() : 0);
    return found;
}

/// Removes `suffix`, which is not empty, if the text ends with it.
inline bool take_suffix(std::string_view& text, std::string_view suffix) {
    const bool found = text.ends_with(suffix.back()) && text.ends_with(suffix);
    text.remove_suffix(found ? suffix.size() : 0);
    return found;
}

/// Removes and returns the leading run of characters that pass the test.
inline std::string_view take_while(std::string_view& text, auto test) {
    const std::string_view run(text.begin(), std::ranges::find_if_not(text, test));
    text.remove_prefix(run.size());
    return run;
}

/// The text without the spaces at its ends, the invisible ones of Unicode included.
std::string_view trimmed(std::string_view text);

/// The line breaks in a text, be they LF, CR LF or CR.
std::size_t count_line_breaks(std::string_view text);

/// The line, from 1, that a byte is on.
inline std::size_t line_at(std::string_view text, std::size_t offset) {
    return 1 + count_line_breaks(text.substr(0, offset));
}

} // namespace legible::data
