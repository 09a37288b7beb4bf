#pragma once

#include "data/column.hpp"
#include "transform/sql/connection.hpp"

namespace legible::sql {

/// Columns as SQLite reads them, in place: the table "t", with the columns c0, c1 and so on, and
/// "item", which numbers the rows or their groups in rising order.
struct VirtualTable {
    std::span<const data::Column* const> columns{};
    std::size_t rows = 0;
    /// For groups: the rows in the order in which to read them, and each row's group.
    std::span<const std::size_t> order{};
    std::span<const std::size_t> group_of_row{};
    Connection* connection = nullptr;
};

/// Offers the table to its connection, whose query must end before the table does.
void add_table(VirtualTable& table);

/// Gives SQLite a number: NaN is null, and a whole number an integer, so 'Q' || 1 is not "Q1.0".
void give_number(sqlite3_context* context, double number);
void give_date(sqlite3_context* context, double seconds);

} // namespace legible::sql
