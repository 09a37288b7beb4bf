#include "data/workbook/cell_format.hpp"

#include "data/calendar.hpp"
#include "data/number_cell.hpp"
#include "support/utf8.hpp"

#include <fmt/core.h>

#include <array>

namespace legible::data {
namespace {

using FormatKind = CellFormat::Kind;

/// The last day that a spreadsheet shows, in the year 9999.
constexpr double last_serial_day = 2'958'465;
/// Excel allows no longer code.
constexpr std::size_t longest_format_code = 255;

/// The part of a format code that is for positive numbers, taken apart.
struct FormatSection {
    /// What is not quoted, escaped or in brackets, in lower case.
    std::string symbols;
    /// The text that it shows before and after the digits.
    std::string before;
    std::string after;
    bool has_digits = false;
    bool has_elapsed_time = false;

    void show(std::string_view text) { (has_digits ? after : before) += text; }

    /// "[$€-407]" is a currency and "[h]" elapsed time; colours and conditions change nothing.
    void take_bracketed(std::string_view inside) {
        if (take_prefix(inside, "$")) {
            show(inside.substr(0, inside.find('-')));
        } else if (!inside.empty() &&
                   inside.find_first_not_of("hmsHMS") == std::string_view::npos) {
            has_elapsed_time = true;
        }
    }

    void take_symbol(std::string_view symbol) {
        symbols += ascii_lowercase(symbol);
        if (symbol.find_first_of("0#?") == 0) {
            has_digits = true;
        } else if (symbol == "$" || !is_ascii(symbol.front())) {
            show(symbol);
        }
    }

    bool has_any(std::string_view letters) const {
        return symbols.find_first_of(letters) != std::string::npos;
    }
};

std::string_view take_character(std::string_view& code) {
    std::size_t length = 0;
    if (!code.empty()) {
        next_character(code, length);
    }
    const std::string_view character = code.substr(0, length);
    code.remove_prefix(length);
    return character;
}

std::string_view take_until(std::string_view& code, char close) {
    const std::string_view inside = take_while(code, [&](char letter) { return letter != close; });
    take_character(code);
    return inside;
}

FormatSection first_section(std::string_view code) {
    FormatSection section;
    while (!code.empty() && !code.starts_with(';')) {
        if (take_prefix(code, "\"")) {
            section.show(take_until(code, '"'));
        } else if (take_prefix(code, "[")) {
            section.take_bracketed(take_until(code, ']'));
        } else if (take_prefix(code, "\\")) {
            section.show(take_character(code));
        } else if (take_prefix(code, "_") || take_prefix(code, "*")) {
            take_character(code); // Only its width is used.
        } else if (take_prefix(code, "General") || take_prefix(code, "GENERAL")) {
            section.has_digits = true;
        } else {
            section.take_symbol(take_character(code));
        }
    }
    return section;
}

/// The sign, if the readers of cells know it.
std::string known_sign(std::string_view shown) {
    return std::string(scan_number("1" + std::string(trimmed(shown))).unit);
}

/// Formulas leave noise in the last digits, as in 0.30000000000000004, which no spreadsheet shows.
/// It is dropped where a number is short without it.
std::string without_noise(double number) {
    constexpr int shown_digits = 15;
    constexpr std::size_t longest_clean_number = 13;
    std::string exact = fmt::format("{}", number);
    if (exact.size() <= shown_digits || number == std::floor(number)) {
        return exact;
    }
    std::string shown = fmt::format("{:.{}g}", number, shown_digits);
    return shown.size() <= longest_clean_number ? shown : exact;
}

std::string spell_date(double serial, Epoch epoch) {
    // The 1900 system counts a 29 February 1900, which there never was.
    constexpr double false_leap_day = 60;
    const CivilTime day_zero = epoch == Epoch::year_1904
                                   ? CivilTime{1904, 1, 1}
                                   : CivilTime{1899, 12, serial < false_leap_day ? 31 : 30};
    return iso_date(seconds_since_1970(day_zero) + serial * seconds_per_day);
}

std::string spell_time(double days) {
    const long long milliseconds = std::llround(std::abs(days) * seconds_per_day * 1000);
    const long long seconds = milliseconds / 1000;
    const std::string fraction =
        milliseconds % 1000 == 0 ? "" : fmt::format(".{:03}", milliseconds % 1000);
    return fmt::format("{}{:02}:{:02}:{:02}{}", days < 0 ? "-" : "", seconds / 3600,
                       seconds / 60 % 60, seconds % 60, fraction);
}

std::string spell_amount(double number, const Unit& unit) {
    if (unit.currency.empty()) {
        return without_noise(number);
    }
    return unit.currency_after
               ? without_noise(number) + " " + unit.currency
               : (number < 0 ? "-" : "") + unit.currency + without_noise(std::abs(number));
}

} // namespace

CellFormat parse_cell_format(std::string_view code) {
    const FormatSection section = first_section(code.substr(0, longest_format_code));
    if (section.has_elapsed_time) {
        return {FormatKind::duration};
    }
    // Alone, "m" is the month; beside hours or seconds, the minute.
    if (section.has_any("ydmhs")) {
        const bool is_time = !section.has_any("yd") && section.has_any("hs");
        return {is_time ? FormatKind::time : FormatKind::date};
    }
    if (section.has_any("%")) {
        return {.unit = {.percent = true}, .scales_by_hundred = true};
    }
    if (code.size() > 2 && code.find_first_not_of('0') == std::string_view::npos) {
        return {.kind = FormatKind::code, .code_digits = section.symbols.size()};
    }
    const std::string before = known_sign(section.before);
    const std::string sign = before.empty() ? known_sign(section.after) : before;
    if (sign == "%") {
        return {.unit = {.percent = true}};
    }
    return {.unit = {.currency = sign, .currency_after = before.empty() && !sign.empty()}};
}

CellFormat built_in_cell_format(std::size_t id) {
    struct BuiltIn {
        std::size_t first;
        std::size_t last;
        std::string_view like;
    };
    // The currency of 5 to 8 depends on the reader's country, so they are plain numbers. From 27
    // on, most are East Asian dates.
    static constexpr auto built_ins = std::to_array<BuiltIn>({{9, 10, "0%"},
                                                              {14, 17, "d"},
                                                              {18, 21, "h"},
                                                              {22, 22, "d"},
                                                              {27, 31, "d"},
                                                              {32, 35, "h"},
                                                              {36, 36, "d"},
                                                              {45, 45, "h"},
                                                              {46, 46, "[h]"},
                                                              {47, 47, "h"},
                                                              {50, 58, "d"}});
    for (const auto& [first, last, like] : built_ins) {
        if (id >= first && id <= last) {
            return parse_cell_format(like);
        }
    }
    return {};
}

std::string spell_cell(double number, const CellFormat& format, Epoch epoch) {
    const bool is_serial = std::abs(number) < last_serial_day + 1;
    if (format.kind == FormatKind::code && number >= 0 && number == std::floor(number)) {
        return fmt::format("{:0{}.0f}", number, format.code_digits);
    }
    if (is_serial && (format.kind == FormatKind::duration ||
                      (format.kind == FormatKind::time && std::abs(number) < 1))) {
        return spell_time(number);
    }
    if (is_serial && (format.kind == FormatKind::date || format.kind == FormatKind::time)) {
        return spell_date(number, epoch);
    }
    if (format.unit.percent) {
        return without_noise(format.scales_by_hundred ? number * 100 : number) + "%";
    }
    return spell_amount(number, format.unit);
}

} // namespace legible::data
