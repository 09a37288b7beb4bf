#include "data/characters.hpp"

#include <array>

namespace legible::data {

std::string_view trimmed(std::string_view text) {
    const auto is_visible = [](char letter) { return letter > ' ' && is_ascii(letter); };
    static constexpr auto spaces = std::to_array<std::string_view>(
        {" ", "\t", "\r", "\n", no_break_space, narrow_no_break_space, thin_space, byte_order_mark,
         "\u200B", "\u3000"});
    const auto leads = [&](std::string_view space) { return take_prefix(text, space); };
    const auto trails = [&](std::string_view space) { return take_suffix(text, space); };
    while (!text.empty() && !is_visible(text.front()) && std::ranges::any_of(spaces, leads)) {
    }
    while (!text.empty() && !is_visible(text.back()) && std::ranges::any_of(spaces, trails)) {
    }
    return text;
}

std::size_t count_line_breaks(std::string_view text) {
    std::size_t count = 0;
    char previous = 0;
    for (const char letter : text) {
        count += letter == '\r' || (letter == '\n' && previous != '\r') ? 1 : 0;
        previous = letter;
    }
    return count;
}

} // namespace legible::data
