#pragma once

#include "data/column.hpp"
#include "transform/budget.hpp"

#include <cstdint>

// What the steps share: making a table out of the rows and columns of others.
namespace legible {

/// Stands for a row of missing values.
inline constexpr std::size_t no_row = SIZE_MAX;

using ColumnList = std::vector<const data::Column*>;

ColumnList columns_of(const Table& table);

/// Throws, with a place such as `key[1]`, for a name that is unknown or given twice.
ColumnList columns_named(const Table& table, std::span<const std::string> names,
                         std::string_view key, const Budget& budget);

/// Spends what those rows of the columns would take, so that too much is refused unbuilt.
void spend_on_rows(const ColumnList& columns, std::span<const std::size_t> rows, Budget& budget);

/// The column with just those rows, in that order, and all else that it knows.
data::Column::Parts pick_rows(const data::Column& column, std::span<const std::size_t> rows,
                              const std::stop_token& stop);

/// Puts a table together.
class TableBuilder {
public:
    /// Starts with the source's warnings, and none of its columns.
    TableBuilder(const Table& source, Budget& budget);

    /// Adds the columns of a table without copying them.
    void share(const Table& table);
    /// Adds those rows of the columns, which must have been paid for.
    void pick(const ColumnList& columns, std::span<const std::size_t> rows);
    /// Adds a column, in place of any of the same name.
    void put(data::Column::Parts parts);
    void warn(const std::string& warning);

    bool has(std::string_view name) const { return contents_->positions.contains(name); }
    /// The table so far, which goes on changing with the builder.
    Table table() const { return Table(contents_); }

private:
    std::shared_ptr<Table::Contents> contents_;
    Budget* budget_;
};

/// Starts a table with those rows of another.
TableBuilder with_rows(const Table& table, std::span<const std::size_t> rows, Budget& budget);

} // namespace legible
