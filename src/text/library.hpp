#pragma once

#include "text/face.hpp"
#include "text/font_weight.hpp"

#include <legible/fonts.hpp>

#include <string>
#include <string_view>
#include <vector>

namespace legible {

namespace typeset {

/// How a cluster would like to be drawn (UTS #51).
enum class Look { text, either, emoji };

/// Whose forms of the Han characters to use.
enum class HanRegion { japan, china, taiwan };

/// What a font is sought for.
struct FontNeed {
    /// One grapheme cluster.
    std::u32string_view characters;
    FontWeight weight = FontWeight::regular;
    Look look = Look::text;
    HanRegion region = HanRegion::japan;
};

} // namespace typeset

/// The user's fonts, then Inter, then the machine's. An answer never depends on earlier questions.
class Fonts::Library {
public:
    explicit Library(const FontOptions& options);

    /// Null when there is no such family. Letter case does not matter.
    typeset::SharedFace family(std::string_view name, FontWeight weight) const;

    /// Null when no font has the characters.
    typeset::SharedFace fallback(const typeset::FontNeed& need) const;

    /// Those of the user's files, and Inter.
    std::vector<std::string> loaded_families() const;

private:
    std::vector<typeset::SharedFace> faces_;
    bool system_;
};

} // namespace legible
