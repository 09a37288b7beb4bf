#pragma once

#include "data/csv_layout.hpp"
#include "data/csv_records.hpp"
#include "data/raw_table.hpp"

namespace legible::data {

/// Gathers the records from the layout's first line on into columns, one for each field. Their
/// names may still be empty or repeated.
RawTable gather_records(RecordSource& records, const CsvLayout& layout, const ReadOptions& options,
                        const std::string& source);

/// Names the columns of such a table, and points out a row of totals.
RawTable finished(RawTable table);

} // namespace legible::data
