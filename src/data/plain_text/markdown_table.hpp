#pragma once

#include "data/raw_table.hpp"

#include <legible/read.hpp>

#include <optional>

namespace legible::data {

/// The first table in Markdown, or drawn with bars and dashes as database shells print them.
/// Nothing when the text has none.
std::optional<RawTable> split_markdown(std::string_view text, const ReadOptions& options,
                                       const std::string& source);

} // namespace legible::data
