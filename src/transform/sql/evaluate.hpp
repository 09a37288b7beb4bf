#pragma once

#include "data/column.hpp"
#include "transform/budget.hpp"

// Runs a stranger's SQL expression over a table. `translate` admits known words only, so there is
// no subquery and no second table; `Connection` then bounds the time, and the length of each value
// that SQLite holds. Its heap limit is the whole process's, so it is not used: memory is bounded by
// that length times the number of values, which is known from the expression and the rows.
namespace legible::sql {

/// A table's rows in groups.
struct Groups {
    /// The columns that are the same throughout each group.
    std::vector<const data::Column*> keys{};
    /// Groups are numbered in the order of their first rows.
    std::vector<std::size_t> first_rows{};
    std::vector<std::size_t> group_of_row{};
    /// All rows, group by group.
    std::vector<std::size_t> order{};
};

/// A nameless column with the expression's value for each row, or with `groups` for each of those.
/// It has the warnings of the columns that went into it, and their unit if that still holds.
data::Column::Parts evaluate(std::string_view expression, const Table& table, Budget& budget,
                             const Groups* groups = nullptr);

struct Selection {
    /// Rising.
    std::vector<std::size_t> rows{};
    /// Of the columns that decided.
    std::vector<std::string> warnings{};
};

/// The rows for which a condition is neither false nor null.
Selection rows_where(std::string_view condition, const Table& table, Budget& budget);

} // namespace legible::sql
