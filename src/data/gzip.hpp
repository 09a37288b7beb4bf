#pragma once

#include <cstddef>
#include <stop_token>
#include <string>
#include <string_view>

namespace legible::data {

bool is_gzip(std::string_view bytes);

/// The contents of a gzip file, of all its members. `most_bytes` is the limit `file_bytes`.
std::string gunzip(std::string_view bytes, std::size_t most_bytes, const std::string& source,
                   const std::stop_token& stop);

} // namespace legible::data
