#pragma once

#include "data/column.hpp"

#include <stop_token>

namespace legible::sql {

/// A user's expression as SQLite is to see it. It is written afresh from words that were checked,
/// and names the columns c0, c1 and so on, so nothing from a table is ever part of it.
struct Translation {
    std::string sql{};
    std::vector<const data::Column*> columns{};
    /// How many tokens it has, which bounds the work for one row.
    std::size_t size = 0;
    /// How many copies of the rows SQLite may have to hold, for windows and `distinct`.
    std::size_t row_stores = 0;
    /// Whether any date goes into it.
    bool has_dates = false;
    /// Of the result, if that is numbers.
    data::Unit unit{};
};

/// Throws for an unknown name, for a slip in types, and for an aggregate outside a window. With
/// `keys` it is to summarize groups, and throws for any other column outside an aggregate instead.
Translation translate(std::string_view expression, const Table& table,
                      const std::vector<const data::Column*>* keys, const std::stop_token& stop);

} // namespace legible::sql
