#pragma once

#include "data/workbook/sheet.hpp"

#include <legible/read.hpp>

namespace legible::data {

/// The table on a sheet that is not empty, found as in delimited text.
RawTable table_of_sheet(const Sheet& sheet, const SheetSource& source, const ReadOptions& options);

} // namespace legible::data
