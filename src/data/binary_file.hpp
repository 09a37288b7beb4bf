#pragma once

#include <legible/read.hpp>

#include <string>
#include <string_view>

namespace legible::data {

/// Throws an Error that says what the file is and what to do, when it starts like a workbook, an
/// archive, a picture or another known format that is no text table.
void refuse_known_binary(std::string_view bytes, const std::string& source);

/// The same for a file that is a web page or XML, or holds bytes that no text has.
void refuse_non_table_text(std::string_view text, const std::string& source);

/// Throws when a sheet is asked of data that is no workbook.
void refuse_sheet_option(const ReadOptions& options, const std::string& source);

} // namespace legible::data
