#pragma once

#include "data/raw_table.hpp"

#include <legible/read.hpp>

namespace legible::data {

/// Whether text starts as a JSON table does, and not as a header such as "[id],name".
bool looks_like_json(std::string_view text, const std::stop_token& stop);

/// The cells of JSON or JSON Lines in UTF-8. `source` names the file in messages.
RawTable split_json_text(std::string_view text, const ReadOptions& options,
                         const std::string& source);

} // namespace legible::data
