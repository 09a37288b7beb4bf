#include "data/number_cell.hpp"

#include "support/utf8.hpp"

#include <array>
#include <charconv>
#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>

namespace legible::data {
namespace {

constexpr auto minus_signs = std::to_array<std::string_view>({"-", "−", "–", "‐", "‑"});
constexpr auto unit_signs = std::to_array<std::string_view>(
    {"%",  "‰",  "$",   "€",  "£",  "¥",   "￥", "₹",   "₩",   "₽",   "₺",   "₪",   "₫",
     "₴",  "₦",  "₱",   "฿",  "¢",  "US$", "R$", "A$",  "C$",  "CA$", "AU$", "NZ$", "HK$",
     "zł", "Kč", "kr.", "kr", "Ft", "円",  "元", "CHF", "EUR", "USD", "GBP"});
constexpr auto group_spaces = std::to_array<std::string_view>(
    {" ", "'", "’", no_break_space, narrow_no_break_space, thin_space});

using Signs = std::span<const std::string_view>;

/// Removes and returns whichever of the signs the text starts with.
std::string_view take_leading(std::string_view& text, Signs signs) {
    const auto found =
        std::ranges::find_if(signs, [&](auto sign) { return take_prefix(text, sign); });
    return found == signs.end() ? std::string_view() : *found;
}

std::string_view take_trailing(std::string_view& text, Signs signs) {
    const auto found =
        std::ranges::find_if(signs, [&](auto sign) { return take_suffix(text, sign); });
    return found == signs.end() ? std::string_view() : *found;
}

/// A number as a program writes it.
double plain_number(std::string_view text) {
    double value = 0;
    const char* end = std::to_address(text.end());
    const auto [stop, error] = std::from_chars(std::to_address(text.begin()), end, value);
    return error == std::errc() && stop == end ? value : no_value;
}

/// Whether digits can open a number that goes on in groups of three.
bool opens_groups(std::string_view digits) {
    return !digits.empty() && digits.size() <= 3 && digits.front() != '0';
}

/// The usual cell, such as "-12.5" or "3,25", in one pass. With up to 15 digits, both they and the
/// power of ten are exact doubles, so that one division rounds correctly.
std::optional<NumberCell> scan_short_decimal(std::string_view text) {
    static constexpr std::array<double, 16> powers_of_ten{
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};
    const double sign = take_prefix(text, "-") ? -1 : 1;
    if (text.empty() || text.size() >= powers_of_ten.size() || !is_digit(text.front())) {
        return std::nullopt;
    }
    std::int64_t digits = 0;
    std::size_t mark = text.size();
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (is_digit(text[at])) {
            digits = digits * 10 + (text[at] - '0');
        } else if (mark == text.size() && (text[at] == '.' || text[at] == ',')) {
            mark = at;
        } else {
            return std::nullopt;
        }
    }
    const double whole = sign * static_cast<double>(digits);
    if (mark == text.size()) {
        return NumberCell{whole, whole};
    }
    const std::size_t decimals = text.size() - mark - 1;
    const double fraction = whole / powers_of_ten[decimals];
    const double grouped = decimals == 3 && opens_groups(text.substr(0, mark)) ? whole : no_value;
    return text[mark] == '.' ? NumberCell{fraction, grouped} : NumberCell{grouped, fraction};
}

/// Moves the digits before the decimal mark to `digits`. False when they are grouped other than in
/// threes, or in the Indian way of 12,34,567.
bool take_whole_part(std::string_view& text, std::string_view group_mark, std::string& digits) {
    digits = take_while(text, is_digit);
    const bool can_group = opens_groups(digits);
    std::size_t last_group = 3;
    while (!text.empty() &&
           (take_prefix(text, group_mark) || !take_leading(text, group_spaces).empty())) {
        const std::string_view group = take_while(text, is_digit);
        const bool indian = group.size() == 2 && text.starts_with(',') && group_mark == ",";
        if (!can_group || (group.size() != 3 && !indian)) {
            return false;
        }
        last_group = group.size();
        digits += group;
    }
    return last_group == 3;
}

double unsigned_number(std::string_view text, std::string_view decimal_mark,
                       std::string_view group_mark) {
    std::string plain;
    if (!take_whole_part(text, group_mark, plain)) {
        return no_value;
    }
    if (take_prefix(text, decimal_mark)) {
        plain += '.';
        plain += take_while(text, is_digit);
    }
    if (take_prefix(text, "e") || take_prefix(text, "E")) {
        plain += take_leading(text, minus_signs).empty() ? "e" : "e-";
        plain += text;
    } else if (!text.empty()) {
        return no_value;
    }
    return plain_number(plain);
}

/// What surrounds a number's digits. Each part comes at most once, in any order.
struct Affixes {
    double sign = 0;
    std::string_view unit;

    bool take_sign(std::string_view& text) {
        if (text.starts_with('(') && text.ends_with(')')) {
            text = text.substr(1, text.size() - 2);
            sign = -1;
        } else if (take_prefix(text, "+")) {
            sign = 1;
        } else if (!take_leading(text, minus_signs).empty() || take_suffix(text, "-")) {
            sign = -1;
        }
        return sign != 0;
    }

    bool take_unit(std::string_view& text) {
        unit = text.empty() || is_digit(text.front()) ? "" : take_leading(text, unit_signs);
        if (unit.empty() && !text.empty() && !is_digit(text.back())) {
            unit = take_trailing(text, unit_signs);
        }
        return !unit.empty();
    }
};

/// The text with the wide digits and signs of East Asian keyboards as ASCII.
std::string narrowed(std::string_view text) {
    std::string narrow;
    for (std::size_t at = 0; at < text.size();) {
        const char32_t character = next_character(text, at);
        const bool is_wide = character >= U'！' && character <= U'～';
        append_character(narrow, is_wide ? character - U'！' + U'!' : character);
    }
    return narrow;
}

NumberCell scan_formatted(std::string_view text) {
    Affixes affixes;
    while ((affixes.sign == 0 && affixes.take_sign(text)) ||
           (affixes.unit.empty() && affixes.take_unit(text))) {
        text = trimmed(text);
    }
    const double sign = affixes.sign < 0 ? -1 : 1;
    // The accounting format shows zero as "$ -".
    if (text.empty() && affixes.sign < 0 && !affixes.unit.empty() && affixes.unit != "%") {
        return {0, 0, affixes.unit};
    }
    if (text.empty() || is_ascii_letter(text.front())) {
        return {};
    }
    if (const std::optional<NumberCell> number = scan_short_decimal(text);
        number && !text.starts_with('-')) {
        return {sign * number->with_point, sign * number->with_comma, affixes.unit};
    }
    return {sign * unsigned_number(text, ".", ","), sign * unsigned_number(text, ",", "."),
            affixes.unit};
}

} // namespace

NumberCell scan_number(std::string_view cell) {
    if (const std::optional<NumberCell> number = scan_short_decimal(cell)) {
        return *number;
    }
    if (const double plain = plain_number(cell); !std::isnan(plain)) {
        return {plain, cell.find('.') == std::string_view::npos ? plain : no_value};
    }
    const bool has_wide_forms = cell.find("\xEF\xBC") != std::string_view::npos;
    return has_wide_forms ? scan_formatted(narrowed(cell)) : scan_formatted(cell);
}

} // namespace legible::data
