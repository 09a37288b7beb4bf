#pragma once

#include "data/raw_table.hpp"

#include <legible/read.hpp>

namespace legible::data {

/// The cells of delimited text in UTF-8. `source` names the file in messages.
RawTable split_csv(std::string_view text, const ReadOptions& options, const std::string& source);

} // namespace legible::data
