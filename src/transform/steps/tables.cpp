#include "transform/steps/tables.hpp"

#include "data/characters.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

namespace legible {
namespace {

/// Visits the cells of those rows. Going through rising rows with a cursor is several times faster
/// than looking each up.
void for_each_cell(const data::Cells& cells, std::span<const std::size_t> rows,
                   const std::stop_token& stop, const auto& visit) {
    constexpr std::size_t longest_skip = 256; // Further than this, the rows are hardly in order.
    data::Cells::Cursor cursor = cells.cursor();
    std::size_t next = 0;
    std::string_view last;
    for (const std::size_t row : rows) {
        check_not_cancelled(stop);
        if (row == no_row) {
            visit(std::string_view());
        } else if (row + 1 < next || row > next + longest_skip) {
            visit(cells[row]);
        } else {
            for (; next <= row; ++next) {
                last = cursor.next();
            }
            visit(last);
        }
    }
}

/// What a column takes besides its cells.
std::size_t bytes_beside_cells(const data::Column& column) {
    std::size_t bytes = sizeof(column) + column.name().size() + column.ambiguity().size();
    for (const std::string& warning : column.warnings()) {
        bytes += sizeof(std::string) + warning.size();
    }
    return bytes;
}

} // namespace

ColumnList columns_of(const Table& table) {
    ColumnList columns;
    for (const auto& column : table.contents().columns) {
        columns.push_back(column.get());
    }
    return columns;
}

ColumnList columns_named(const Table& table, std::span<const std::string> names,
                         std::string_view key, const Budget& budget) {
    ColumnList columns;
    std::set<const data::Column*> seen;
    for (const std::string& name : names) {
        check_not_cancelled(budget.stop());
        const std::string place = fmt::format("{}[{}]", key, columns.size());
        columns.push_back(&data::require_column(table, name, place));
        if (!seen.insert(columns.back()).second) {
            throw Error("column " + in_quotes(name) + " is listed twice", place);
        }
    }
    return columns;
}

void spend_on_rows(const ColumnList& columns, std::span<const std::size_t> rows, Budget& budget) {
    for (const data::Column* column : columns) {
        std::size_t bytes = bytes_beside_cells(*column);
        bytes += column->type() == ColumnType::text ? 0 : rows.size() * sizeof(double);
        if (column->keeps_typed_text()) {
            // A cell has a byte for its length, and a share of the index.
            for_each_cell(column->parts().cells, rows, budget.stop(),
                          [&](std::string_view cell) { bytes += cell.size() + 2; });
        }
        budget.spend(bytes);
    }
}

data::Column::Parts pick_rows(const data::Column& column, std::span<const std::size_t> rows,
                              const std::stop_token& stop) {
    data::Column::Parts parts = column.parts();
    if (column.type() != ColumnType::text) {
        parts.numbers = std::vector<double>();
        parts.numbers.reserve(rows.size());
        for_each_below(rows.size(), stop, [&](std::size_t i) {
            parts.numbers.push_back(rows[i] == no_row ? data::no_value : column.numbers()[rows[i]]);
        });
    }
    if (column.keeps_typed_text() || column.type() == ColumnType::text) {
        data::Cells picked;
        for_each_cell(column.parts().cells, rows, stop,
                      [&](std::string_view cell) { picked.push_back(cell); });
        std::swap(parts.cells, picked); // Assigning short cells would keep the long buffer.
    }
    return parts;
}

TableBuilder::TableBuilder(const Table& source, Budget& budget)
    : contents_(std::make_shared<Table::Contents>()), budget_(&budget) {
    contents_->was_read = source.contents().was_read;
    for (const std::string& warning : source.contents().warnings) {
        budget.spend(sizeof(std::string) + warning.size());
        contents_->warnings.push_back(warning);
    }
}

void TableBuilder::share(const Table& table) {
    for (const auto& column : table.contents().columns) {
        budget_->spend(sizeof(*column) + column->name().size());
        contents_->positions.emplace(column->name(), contents_->columns.size());
        contents_->columns.push_back(column);
    }
}

void TableBuilder::pick(const ColumnList& columns, std::span<const std::size_t> rows) {
    for (const data::Column* column : columns) {
        put(pick_rows(*column, rows, budget_->stop()));
    }
}

void TableBuilder::put(data::Column::Parts parts) {
    if (const auto same = contents_->positions.find(parts.name);
        same != contents_->positions.end()) {
        contents_->columns[same->second] = std::make_shared<const data::Column>(std::move(parts));
        return;
    }
    check_limit(contents_->columns.size() + 1, budget_->limits().columns, "columns");
    contents_->add(data::Column(std::move(parts)));
}

void TableBuilder::warn(const std::string& warning) {
    budget_->spend(sizeof(std::string) + warning.size());
    if (std::ranges::count(contents_->warnings, warning) == 0) {
        contents_->warnings.push_back(warning);
    }
}

TableBuilder with_rows(const Table& table, std::span<const std::size_t> rows, Budget& budget) {
    const ColumnList columns = columns_of(table);
    spend_on_rows(columns, rows, budget);
    TableBuilder builder(table, budget);
    builder.pick(columns, rows);
    return builder;
}

} // namespace legible
