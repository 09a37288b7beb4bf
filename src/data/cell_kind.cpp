#include "data/cell_kind.hpp"

#include "data/annotation.hpp"
#include "data/date_cell.hpp"
#include "data/missing.hpp"
#include "data/number_cell.hpp"
#include "support/utf8.hpp"

namespace legible::data {
namespace {

/// No word in the lists below is longer.
constexpr std::size_t longest_listed_word = 24;

/// The list has a bar on both sides of each word.
bool is_listed(std::string_view word, std::string_view list) {
    if (word.empty() || word.size() > longest_listed_word || word.starts_with('|')) {
        return false;
    }
    const std::string wanted = ascii_lowercase(word) + '|';
    std::size_t at = list.find(wanted);
    while (at != std::string_view::npos && list[at - 1] != '|') {
        at = list.find(wanted, at + 1);
    }
    return at != std::string_view::npos;
}

/// The width and type of a column in an RDB file, such as "15s".
bool is_rdb_format(std::string_view word) {
    return !take_while(word, is_digit).empty() && (word == "s" || word == "n" || word == "d");
}

} // namespace

bool is_unit_name(std::string_view word) {
    constexpr std::string_view units =
        "|%|‰|$|€|£|¥|°|°c|°f|degc|degf|deg c|deg|degrees|degrees_north|degrees_east|degree_c|k|c|"
        "mm|cm|m|km|nm|µm|in|ft|mi|m2|m²|km2|km²|m3|m³|ha|l|ml|mg|µg|g|kg|t|lb|tonnes|ns|us|µs|ms|"
        "s|sec|min|h|hr|d|seconds|minutes|hours|days|years|utc|hz|khz|mhz|rpm|pa|hpa|kpa|mpa|bar|"
        "mbar|psi|n|kn|j|kj|kcal|w|kw|mw|gw|kwh|mwh|gwh|v|mv|volts|a|ma|db|mol|ppm|ppb|psu|mph|"
        "yr|mo|dy|mn|degt|int|integer|float|double|"
        "knots|percent|pct|usd|eur|gbp|chf|count|number|persons|thousands|millions|index|";
    const bool is_bracketed = (word.starts_with('(') && word.ends_with(')')) ||
                              (word.starts_with('[') && word.ends_with(']'));
    if (is_bracketed) {
        // "(D)" and "[x]" stand for a value that is withheld.
        const std::string_view inside = word.substr(1, word.size() - 2);
        return inside.size() > 2 || (is_listed(inside, units) && !is_capital(inside.front()));
    }
    // "m/s" and "mg/l" go by their first part.
    return is_rdb_format(word) || is_listed(word.substr(0, word.find('/')), units);
}

CellKind kind_of_cell(std::string_view cell) {
    if (std::ranges::any_of(cell, is_digit) &&
        (scan_number(cell).readable() || scan_date(cell).readable() ||
         scan_number(split_annotation(cell).number).readable())) {
        return CellKind::value;
    }
    if (marks_missing_value(cell)) {
        return CellKind::missing;
    }
    return is_unit_name(cell) ? CellKind::unit : CellKind::word;
}

bool is_metadata_key(std::string_view cell) {
    constexpr std::string_view keys =
        "|unit|units|einheit|unité|unidad|description|series description|series id|series type|"
        "frequency|multiplier|unit multiplier|decimals|source|last update|last updated|"
        "publication date|release date|next release|important notes|ticker|";
    return (cell.size() > 1 && cell.ends_with(':')) || is_listed(cell, keys);
}

bool names_time(std::string_view cell) {
    return is_listed(cell, "|date|time|datetime|date time|timestamp|period|time period|time_period|"
                           "year|quarter|month|week|day|datum|zeit|jahr|fecha|année|");
}

bool starts_remark(std::string_view cell) {
    constexpr std::string_view openings = "|source|sources|data source|note|notes|footnote|"
                                          "footnotes|quelle|fuente|fonte|bron|copyright|";
    const std::size_t colon = cell.substr(0, longest_listed_word).find(':');
    return (colon != std::string_view::npos && is_listed(cell.substr(0, colon), openings)) ||
           cell.starts_with("©") || cell.starts_with("Copyright ");
}

bool is_rule(std::string_view text) {
    // A shorter one marks a missing value.
    constexpr std::size_t shortest_rule = 4;
    return text.size() >= shortest_rule &&
           text.find_first_not_of("-_=+ ") == std::string_view::npos;
}

} // namespace legible::data
