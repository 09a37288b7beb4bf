#pragma once

#include "data/cell_kind.hpp"

#include <algorithm>
#include <span>
#include <vector>

namespace legible::data {

/// How a line's cells compare with those of the rows.
struct RowFit {
    /// Values where the rows have values.
    std::size_t values = 0;
    /// Words there, and how many of them are units.
    std::size_t misfits = 0;
    std::size_t units = 0;
    /// Cells that are filled where the rows have text.
    std::size_t texts = 0;
};

/// Which columns hold numbers or dates, going by the first rows.
struct ValueColumns {
    std::vector<bool> holds_values;

    bool has(std::size_t column) const {
        return column < holds_values.size() && holds_values[column];
    }
    bool any() const { return std::ranges::find(holds_values, true) != holds_values.end(); }

    RowFit fit_of(std::span<const CellKind> kinds) const {
        RowFit fit;
        for (std::size_t column = 0; column < kinds.size(); ++column) {
            if (kinds[column] == CellKind::missing) {
                continue;
            }
            if (!has(column)) {
                ++fit.texts;
                continue;
            }
            ++(kinds[column] == CellKind::value ? fit.values : fit.misfits);
            fit.units += kinds[column] == CellKind::unit ? 1U : 0U;
        }
        return fit;
    }
};

} // namespace legible::data
