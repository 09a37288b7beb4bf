#pragma once

#include <bit>
#include <string_view>

namespace legible {

/// The unsigned number that is stored in `count` bytes from `at` on; 0 when they are not all there.
inline std::size_t stored_number(std::string_view bytes, std::size_t at, std::size_t count,
                                 std::endian order = std::endian::big) {
    std::size_t number = 0;
    for (std::size_t i = 0; i < count && at + count <= bytes.size(); ++i) {
        const std::size_t byte = order == std::endian::big ? at + i : at + count - 1 - i;
        number = number << 8U | static_cast<unsigned char>(bytes[byte]);
    }
    return number;
}

} // namespace legible
