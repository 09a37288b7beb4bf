#pragma once

#include "data/cells.hpp"

#include <stop_token>
#include <string_view>

namespace legible::data {

/// A unit typed after each number of a column, as in "5.0 min" or "72kg".
struct UnitWord {
    /// Empty where the column has none.
    std::string_view word{};
    /// The first row that has it.
    std::size_t row = 0;
    /// Whether a space comes before it there, which "1980s" and "2b" lack.
    bool stands_apart = false;

    /// Whether a column's name ends in it, as "Time (min)" and "mass_kg" do.
    bool ends_name(std::string_view name) const;
    /// The cell without it.
    std::string_view removed_from(std::string_view cell) const;
};

/// The word after the number in every cell that has a value. It must be in all of them, so that
/// "5k" is never taken for 5 beside "800". It is a view of the cells.
UnitWord shared_unit_word(const Cells& cells, const std::stop_token& stop);

} // namespace legible::data
