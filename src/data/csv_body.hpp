#pragma once

#include "data/csv_layout.hpp"
#include "data/csv_sample.hpp"

namespace legible::data {

/// Finds which columns hold values, and where the rows start: past any lines of units or metadata
/// under the header. Where the last such line has the real names, it becomes the header.
void find_body(CsvLayout& layout, const Sample& sample, const ReadOptions& options,
               const std::string& source);

} // namespace legible::data
