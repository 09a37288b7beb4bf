#include "text/characters.hpp"

#include "support/utf8.hpp"

#include <utf8proc.h>

namespace legible::typeset {
namespace {

bool is_control(char32_t character) {
    return character < 0x20 || (character >= 0x7F && character < 0xA0);
}

/// Cairo takes text that holds one for invalid UTF-8, and XML forbids some.
bool is_noncharacter(char32_t character) {
    return (character >= 0xFDD0 && character <= 0xFDEF) || (character & 0xFFFEU) == 0xFFFE;
}

} // namespace

bool never_shows(char32_t character) {
    return utf8proc_get_property(static_cast<utf8proc_int32_t>(character))->ignorable != 0;
}

char32_t drawable(char32_t character) {
    if (character == '\t') {
        return ' ';
    }
    return is_control(character) || is_noncharacter(character) ? replacement_character : character;
}

std::string plain_line(std::string_view text) {
    std::string line;
    for (std::size_t at = 0; at < text.size();) {
        const char32_t character = next_character(text, at);
        append_character(line, is_control(character) ? U' ' : drawable(character));
    }
    return line;
}

} // namespace legible::typeset
