#pragma once

#include "json/piece_parser.hpp"

namespace legible::json {

/// As `parse`, for a text that may be large. Its long lists stay packed, so the value must not
/// outlive the text. Reading them heeds `stop` too.
Value parse_packed(std::string_view text, std::size_t most_depth, const std::string& source = {},
                   std::size_t first_line = 1, const std::stop_token& stop = {});

/// The same, but nothing unless the text is one well-formed list or object, larger than a piece
/// and of no unusual depth.
std::optional<Value> try_parse_packed(std::string_view text, std::size_t most_depth,
                                      const std::stop_token& stop,
                                      std::size_t piece_bytes = usual_piece_bytes);

} // namespace legible::json
