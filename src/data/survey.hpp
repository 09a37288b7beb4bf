#pragma once

#include "data/characters.hpp"
#include "data/missing.hpp"
#include "data/raw_table.hpp"
#include "data/unit.hpp"
#include "data/unit_word.hpp"
#include "support/messages.hpp"
#include "support/reading_stop.hpp"

#include <cmath>
#include <cstddef>
#include <string>
#include <vector>

namespace legible::data {

/// How many cells are of some kind, and the first of them.
struct Tally {
    std::size_t count = 0;
    std::size_t first_row = 0;

    void note(std::size_t row) { first_row = count++ == 0 ? row : first_row; }
    bool any() const { return count > 0; }
};

/// A column being typed.
struct Subject {
    const RawColumn& column;
    const RowLines& lines;
    const std::stop_token& stop;
    /// Whether the user has said what type it has.
    bool forced = false;
    UnitWord unit{};
    /// Whether cells such as "<1" and "7.5*" count as numbers.
    bool is_annotated = false;

    /// The start of a message: `column "x": "abc" (line 7)`.
    std::string about(const Tally& tally) const {
        return "column " + in_quotes(column.name) + ": " + example(tally);
    }

    std::string example(const Tally& tally) const {
        return in_quotes(column.cells[tally.first_row]) + " (" + lines.place_of(tally.first_row) +
               ")";
    }
};

/// Numbers or dates may have one stray word, or one in this many cells, and still be so.
inline constexpr std::size_t cells_per_stray = 5;

/// A column read as numbers or as dates.
struct Reading {
    std::vector<double> values;
    Tally read;
    /// Cells that were not read and do not mark a missing value.
    Tally strays;
    std::vector<std::string> warnings;
    std::string ambiguity;
    Unit unit;

    bool mostly_read() const { return read.any() && read.count >= strays.count; }
};

/// Reads each cell with `value_of(cell, row)`, which gives NaN where it cannot. Stops early, with
/// values missing, once the column is clearly of another type.
Reading read_cells(const Subject& subject, auto value_of) {
    const Cells& cells = subject.column.cells;
    const std::size_t most_strays = subject.forced ? cells.size() : cells.size() / cells_per_stray;
    constexpr std::size_t strays_always_counted = 1000;
    Reading reading;
    Cells::Cursor cursor = cells.cursor();
    for (std::size_t row = 0; row < cells.size(); ++row) {
        check_reading_stop(subject.stop);
        const std::string_view cell = cursor.next();
        const double value = cell.empty() ? no_value : value_of(cell, row);
        if (!std::isnan(value)) {
            // Only now, so that a column of text takes no memory here.
            if (!reading.read.any()) {
                reading.values.reserve(cells.size());
            }
            if (reading.values.size() < row) {
                reading.values.resize(row, no_value);
            }
            reading.values.push_back(value);
            reading.read.note(row);
        } else if (!cell.empty() && !marks_missing_value(cell)) {
            reading.strays.note(row);
            if (reading.strays.count > most_strays + strays_always_counted &&
                !reading.mostly_read()) {
                break;
            }
        }
    }
    if (reading.read.any()) {
        reading.values.resize(cells.size(), no_value);
    }
    return reading;
}

} // namespace legible::data
