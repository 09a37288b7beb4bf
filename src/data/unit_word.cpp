#include "data/unit_word.hpp"

#include "data/characters.hpp"
#include "data/missing.hpp"
#include "data/number_cell.hpp"
#include "support/reading_stop.hpp"
#include "support/utf8.hpp"

namespace legible::data {
namespace {

/// The one word after a cell's number; empty where the cell is anything else.
std::string_view word_after_number(std::string_view cell) {
    const std::size_t number_length = cell.find_last_of("0123456789") + 1;
    const std::string_view word = trimmed(cell.substr(number_length));
    const bool is_measure = word.find(' ') == std::string_view::npos &&
                            scan_number(cell.substr(0, number_length)).readable() &&
                            !scan_number(cell).readable();
    return is_measure ? word : std::string_view();
}

} // namespace

bool UnitWord::ends_name(std::string_view name) const {
    const std::string lowercase = ascii_lowercase(name);
    std::string_view rest = lowercase;
    if (rest.ends_with(')') || rest.ends_with(']')) {
        rest.remove_suffix(1);
    }
    return !word.empty() && take_suffix(rest, ascii_lowercase(word)) && !rest.empty() &&
           std::string_view(" _([").find(rest.back()) != std::string_view::npos;
}

std::string_view UnitWord::removed_from(std::string_view cell) const {
    return !word.empty() && take_suffix(cell, word) ? trimmed(cell) : cell;
}

UnitWord shared_unit_word(const Cells& cells, const std::stop_token& stop) {
    UnitWord unit;
    Cells::Cursor cursor = cells.cursor();
    for (std::size_t row = 0; row < cells.size(); ++row) {
        check_reading_stop(stop);
        const std::string_view cell = cursor.next();
        if (marks_missing_value(cell)) {
            continue;
        }
        const std::string_view word = word_after_number(cell);
        if (word.empty() || (!unit.word.empty() && word != unit.word)) {
            return {};
        }
        if (unit.word.empty()) {
            const char before = cell[cell.size() - word.size() - 1];
            unit = {.word = word, .row = row, .stands_apart = !is_digit(before)};
        }
    }
    return unit;
}

} // namespace legible::data
