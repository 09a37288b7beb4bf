#pragma once

#include <span>
#include <stop_token>
#include <string>

namespace legible::render {

/// Where a picture's bytes are likeliest to repeat.
struct RowLayout {
    std::size_t pixel_size = 1;
    std::size_t row_size = 1;
};

/// The zlib stream (RFC 1950) of a picture's rows.
std::string deflate_rows(std::span<const unsigned char> rows, RowLayout layout,
                         const std::stop_token& stop);

} // namespace legible::render
