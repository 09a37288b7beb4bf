#pragma once

#include "data/raw_table.hpp"

#include <legible/read.hpp>

#include <optional>

namespace legible::data {

/// The cells of the table on one sheet of an .xlsx file. Nothing when the bytes are no such file.
std::optional<RawTable> split_workbook(std::string_view bytes, const ReadOptions& options,
                                       const std::string& source);

} // namespace legible::data
