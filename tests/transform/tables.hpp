#pragma once

#include "harness/errors.hpp"

#include <legible/read.hpp>
#include <legible/transform.hpp>

namespace legible::testing {

/// A column's cells as labels would show them, between bars.
inline std::string cells_of(const Table& table, std::string_view column) {
    std::string all;
    for (std::size_t row = 0; row < table.rows(); ++row) {
        all += (row == 0 ? "" : "|") + table.text(column, row);
    }
    return all;
}

/// The whole numbers from 0, in a column "n".
inline Table counting_table(std::size_t rows) {
    return Table().add("n", std::views::iota(std::size_t{0}, rows));
}

inline doctest::String refusal_of(const Table& table, const std::vector<Step>& steps,
                                  const Limits& limits = {}) {
    return error_of([&] { transform(table, steps, {.limits = limits}); });
}

} // namespace legible::testing
