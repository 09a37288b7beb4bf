#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace legible {

inline constexpr char32_t replacement_character = 0xFFFD;

/// Decodes the character at `at` and moves past it. A malformed byte gives U+FFFD.
char32_t next_character(std::string_view text, std::size_t& at);

void append_character(std::string& text, char32_t character);

/// The text with each malformed byte replaced by U+FFFD.
std::string valid_utf8(std::string_view text);

std::string ascii_lowercase(std::string_view text);

} // namespace legible
