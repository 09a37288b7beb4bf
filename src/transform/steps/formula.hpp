#pragma once

#include "transform/sql/evaluate.hpp"

#include <legible/transform.hpp>

namespace legible {

/// The column that a formula makes. `key` is its list's, and starts the place of an error.
inline data::Column::Parts computed_column(const Formula& formula, const std::string& key,
                                           const Table& table, Budget& budget,
                                           const sql::Groups* groups = nullptr) {
    if (formula.name.empty()) {
        throw Error("a column needs a name", key);
    }
    data::Column::Parts parts = within(key + "." + printable(formula.name), [&] {
        return sql::evaluate(formula.expression, table, budget, groups);
    });
    parts.name = formula.name;
    return parts;
}

} // namespace legible
