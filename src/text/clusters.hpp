#pragma once

#include "text/face.hpp"

#include <string>
#include <string_view>
#include <vector>

namespace legible::typeset {

/// What a reader takes for one character. It is never split between lines or fonts.
struct Cluster {
    std::u32string_view characters;
    hb_script_t script = HB_SCRIPT_COMMON;
    /// Of the bidirectional algorithm; odd runs right to left.
    int level = 0;
    SharedFace face{};
    /// No font has it.
    bool missing = false;

    bool is_space() const { return characters == U" " || characters == U"\u3000"; }
};

/// Text between two line breaks. It views characters that it does not own.
struct Paragraph {
    std::vector<Cluster> clusters;
    int level = 0;
};

/// Splits at line breaks. A tab becomes a space; a malformed byte, a control character or a
/// noncharacter becomes U+FFFD.
std::vector<std::u32string> split_paragraphs(std::string_view text);

/// The grapheme clusters (UAX #29), each with its script and its level (UAX #9), but no font.
Paragraph find_clusters(std::u32string_view characters);

} // namespace legible::typeset
