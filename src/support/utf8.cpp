#include "support/utf8.hpp"

#include <array>
#include <bit>

namespace legible {

char32_t next_character(std::string_view text, std::size_t& at) {
    const auto lead = static_cast<unsigned char>(text[at++]);
    if (lead < 0x80) {
        return lead;
    }
    const auto following = static_cast<std::size_t>(std::countl_one(lead)) - 1;
    if (following < 1 || following > 3 || at + following > text.size()) {
        return replacement_character;
    }
    char32_t character = lead & (0x3FU >> following);
    for (const char byte : text.substr(at, following)) {
        const auto bits = static_cast<unsigned char>(byte);
        if ((bits & 0xC0U) != 0x80) {
            return replacement_character;
        }
        character = character << 6U | (bits & 0x3FU);
    }
    constexpr std::array<char32_t, 4> least_for_length{0, 0x80, 0x800, 0x10000};
    const bool surrogate = character >= 0xD800 && character <= 0xDFFF;
    if (character < least_for_length[following] || character > 0x10FFFF || surrogate) {
        return replacement_character;
    }
    at += following;
    return character;
}

void append_character(std::string& text, char32_t character) {
    if (character < 0x80) {
        text += static_cast<char>(character);
        return;
    }
    unsigned following = character < 0x800 ? 1 : 2;
    following += character < 0x10000 ? 0 : 1;
    text += static_cast<char>(0xFF80U >> following | character >> (6 * following));
    while (following-- > 0) {
        text += static_cast<char>(0x80U | (character >> (6 * following) & 0x3FU));
    }
}

std::string valid_utf8(std::string_view text) {
    std::string valid;
    valid.reserve(text.size());
    for (std::size_t at = 0; at < text.size();) {
        append_character(valid, next_character(text, at));
    }
    return valid;
}

std::string ascii_lowercase(std::string_view text) {
    std::string lower(text);
    for (char& letter : lower) {
        if (letter >= 'A' && letter <= 'Z') {
            letter = static_cast<char>(letter - 'A' + 'a');
        }
    }
    return lower;
}

} // namespace legible
