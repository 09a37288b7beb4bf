#pragma once

#include "text/face.hpp"
#include "text/shaped_text.hpp"

#include <set>

namespace legible::render {

/// Gathers what a font needs for a browser to shape some runs just as we did.
class FontSubset {
public:
    explicit FontSubset(typeset::SharedFace face);

    const typeset::SharedFace& face() const { return face_; }

    void add(const typeset::GlyphRun& run);

    /// An OpenType file; empty if HarfBuzz cannot make one.
    std::string file() const;

private:
    void add_character(char32_t character);

    typeset::SharedFace face_;
    std::set<hb_codepoint_t> characters_;
    std::set<hb_codepoint_t> glyphs_;
};

} // namespace legible::render
