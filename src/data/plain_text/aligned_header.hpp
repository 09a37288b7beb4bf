#pragma once

#include "data/plain_text/column_grid.hpp"

namespace legible::data {

struct AlignedHeader {
    /// One for each column, or none at all.
    std::vector<std::string> names{};
    std::size_t line = 0;
    /// Whether the rows' words go to the columns by their place, and not by their order.
    bool by_place = false;
};

/// The names that one line gives the columns.
AlignedHeader header_from(const WordLine& line, ColumnGrid& grid);

/// Finds the names in the lines above the rows, be they comments or not: one line with a name for
/// each column, past any units, or else a few lines of words that stand over the columns.
AlignedHeader find_aligned_header(std::span<const WordLine> above, ColumnGrid& grid);

} // namespace legible::data
