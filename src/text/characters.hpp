#pragma once

#include <string>
#include <string_view>

// What becomes of the characters that have no shape of their own.
namespace legible::typeset {

/// Joiners, direction marks, variation selectors and the like, which need no glyph.
bool never_shows(char32_t character);

/// A space for a tab, U+FFFD for another control character or a noncharacter, or else itself.
char32_t drawable(char32_t character);

/// Any bytes as one line of valid text: spaces for line breaks and other control characters, and
/// U+FFFD for what is no character.
std::string plain_line(std::string_view text);

} // namespace legible::typeset
