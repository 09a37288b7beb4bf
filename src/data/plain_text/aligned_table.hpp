#pragma once

#include "data/csv_layout.hpp"
#include "data/raw_table.hpp"

#include <optional>

namespace legible::data {

/// A table of columns set apart by spaces, under any prose or comments. Nothing when the text has
/// none, or `delimited`, its layout as delimited text, explains it better.
std::optional<RawTable> split_aligned(std::string_view text, const CsvLayout& delimited,
                                      const ReadOptions& options, const std::string& source);

} // namespace legible::data
