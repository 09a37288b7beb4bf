#pragma once

#include "data/csv_layout.hpp"
#include "data/csv_sample.hpp"

#include <span>

namespace legible::data {

/// Moves the layout past titles, notes and comments, and says whether it then starts with names.
/// The sample is not empty.
void find_header(CsvLayout& layout, const Sample& sample);

/// Whether the records after the first each start with a row name, as R writes them.
bool has_row_names(std::span<const RecordShape> records);

} // namespace legible::data
