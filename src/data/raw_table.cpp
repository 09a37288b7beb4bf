#include "data/raw_table.hpp"

#include "data/packed_numbers.hpp"
#include "support/messages.hpp"

#include <legible/error.hpp>

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>
#include <utility>

namespace legible::data {

void RawColumn::spell_numbers(const std::stop_token& stop) {
    if (std::exchange(is_packed, false)) {
        cells = spelled_numbers(cells, stop);
    }
}

void RowLines::note(std::size_t row, std::size_t line) {
    if (jumps_.empty() || line - jumps_.back().line != row - jumps_.back().row) {
        jumps_.push_back({row, line});
    }
}

std::string RowLines::place_of(std::size_t row) const {
    if (jumps_.empty()) {
        return row_name(row);
    }
    const Jump& jump = *std::prev(std::ranges::upper_bound(jumps_, row, {}, &Jump::row));
    return fmt::format("line {}", jump.line + row - jump.row);
}

void name_columns(RawTable& table) {
    std::erase_if(table.columns, [](const RawColumn& column) {
        return column.name.empty() && column.cells.all_empty();
    });
    std::set<std::string> taken;
    for (const RawColumn& column : table.columns) {
        taken.insert(column.name);
    }
    std::map<std::string, std::size_t> uses;
    std::size_t position = 0;
    for (RawColumn& column : table.columns) {
        ++position;
        const bool unnamed = column.name.empty();
        const std::string stem = unnamed ? fmt::format("column {}", position) : column.name;
        std::size_t& count = uses[stem];
        column.name = stem;
        if (unnamed ? taken.insert(stem).second : ++count == 1) {
            continue;
        }
        count = std::max<std::size_t>(count, 2);
        while (!taken.insert(column.name = fmt::format("{} ({})", stem, count)).second) {
            ++count;
        }
        if (!unnamed) {
            table.warnings.push_back(fmt::format("column {} repeats the name {}, and was named {}",
                                                 position, in_quotes(stem),
                                                 in_quotes(column.name)));
        }
    }
}

std::string line_place(const std::string& source, std::size_t line) {
    return fmt::format("{}{}line {}", source, source.empty() ? "" : ", ", line);
}

void check_density(std::size_t rows, std::size_t columns, std::size_t cells_given,
                   const std::string& place) {
    // A gap takes nine bytes, so any table may have 9 MB of them; real ones are far denser.
    constexpr std::size_t free_cells = 1'000'000;
    constexpr std::size_t most_cells_per_given = 32;
    if (rows * columns > free_cells + most_cells_per_given * cells_given) {
        throw Error(fmt::format("{} of {} hold only {}, which is too sparse for a table; give "
                                "the rows the same columns",
                                counted(rows, "row"), counted(columns, "column"),
                                counted(cells_given, "value")),
                    place, ErrorKind::limit);
    }
}

} // namespace legible::data
