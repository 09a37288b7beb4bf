#pragma once

#include <optional>
#include <string_view>

namespace legible::data {

// Each takes a word in lower case.

/// The month, from 1, of a name or its first three or more letters, in English, German, French,
/// Spanish, Italian, Portuguese or Dutch.
std::optional<int> month_of_word(std::string_view word);

/// Whether a word adds nothing to a date: a weekday, the "th" of "4th", "of".
bool is_filler_word(std::string_view word);

/// Minutes east of UTC, for the abbreviations of zones that have one usual meaning.
std::optional<int> zone_of_word(std::string_view word);

} // namespace legible::data
