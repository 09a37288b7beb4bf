#pragma once

#include "text/font_weight.hpp"
#include "text/library.hpp"

// The machine's fonts. The first call starts fontconfig, which takes several milliseconds; the
// fonts it opens serve the whole process.
namespace legible::typeset {

/// Null when no such family is installed. "serif" and "monospace" are the machine's choice.
SharedFace system_family(const std::string& lowercase_name, FontWeight weight);

/// Null when no installed font has the characters.
SharedFace system_fallback(const FontNeed& need);

/// The first region in which all these Han characters are in common use. It only reads tables.
HanRegion han_region(std::u32string_view characters);

/// Whether anything has needed the machine's fonts yet.
bool system_fonts_started();

} // namespace legible::typeset
