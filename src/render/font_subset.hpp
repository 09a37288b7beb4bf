#pragma once

#include "text/face.hpp"
#include "text/shaped_text.hpp"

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
    Handle<hb_set_t, hb_set_destroy> characters_{hb_set_create()};
    Handle<hb_set_t, hb_set_destroy> glyphs_{hb_set_create()};
};

} // namespace legible::render
