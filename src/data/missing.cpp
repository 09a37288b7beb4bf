#include "data/missing.hpp"

#include "data/annotation.hpp"
#include "data/characters.hpp"
#include "support/reading_stop.hpp"
#include "support/utf8.hpp"

#include <array>

namespace legible::data {
namespace {

constexpr std::size_t longest_mark = 8;

bool marks_missing_text(std::string_view cell) {
    static constexpr auto marks = std::to_array<std::string_view>(
        {"NA", "N/A", "n/a", "#N/A", "null", "NULL", "NaN", "<NA>", "\\N"});
    return std::ranges::find(marks, cell) != marks.end();
}

/// Such as a country's "NZ", a sales region's "EMEA" or an element's "FE".
bool is_short_code(std::string_view cell) {
    return cell.size() >= 2 && cell.size() <= 5 && std::ranges::all_of(cell, is_capital);
}

bool holds_codes(const Cells& cells, const std::stop_token& stop) {
    std::size_t codes = 0;
    std::size_t others = 0;
    Cells::Cursor cursor = cells.cursor();
    for (std::size_t row = 0; row < cells.size(); ++row) {
        check_reading_stop(stop);
        const std::string_view cell = cursor.next();
        if (!cell.empty() && !marks_missing_text(cell)) {
            ++(is_short_code(cell) ? codes : others);
        }
    }
    return codes > 0 && codes >= others;
}

bool has_missing_marks(const Cells& cells, const std::stop_token& stop) {
    Cells::Cursor cursor = cells.cursor();
    for (std::size_t row = 0; row < cells.size(); ++row) {
        check_reading_stop(stop);
        if (marks_missing_text(cursor.next())) {
            return true;
        }
    }
    return false;
}

} // namespace

bool marks_missing_value(std::string_view cell) {
    static constexpr auto marks = std::to_array<std::string_view>(
        {"",        "na",  "n/a",  "n.a.",   "n.a",   "#n/a",    "#na",     "<na>",  "nan",
         "-nan",    "nat", "null", "(null)", "none",  "nil",     "\\n",     "-",     "--",
         "---",     "–",   "—",    ".",      "..",    "...",     "…",       ":",     "?",
         "missing", "#nv", "#n/d", "#null!", "#num!", "#div/0!", "#value!", "#ref!", "#name?"});
    // A statistical office says why: ": c" is confidential.
    if (cell.starts_with(": ")) {
        return is_status_flag(cell.substr(2));
    }
    return cell.size() <= longest_mark &&
           std::ranges::find(marks, ascii_lowercase(cell)) != marks.end();
}

Cells without_missing_marks(Cells cells, const std::stop_token& stop) {
    if (!has_missing_marks(cells, stop)) {
        return cells;
    }
    const bool keeps_na = holds_codes(cells, stop);
    Cells kept;
    kept.reserve(cells.bytes());
    Cells::Cursor cursor = cells.cursor();
    for (std::size_t row = 0; row < cells.size(); ++row) {
        check_reading_stop(stop);
        const std::string_view cell = cursor.next();
        const bool missing = marks_missing_text(cell) && !(keeps_na && cell == "NA");
        kept.push_back(missing ? std::string_view() : cell);
    }
    return kept;
}

} // namespace legible::data
