#pragma once

#include "text/shaped_text.hpp"

#include <cairo.h>

namespace legible::render {

/// A run as a PDF stores it: glyphs, and the characters they stand for, both from left to right.
struct GlyphTextMap {
    const typeset::Face* face = nullptr;
    std::vector<cairo_glyph_t> glyphs;
    std::string text;
    std::vector<cairo_text_cluster_t> clusters;
};

/// Colour glyphs, which are drawn as pictures, become blanks that carry their characters.
GlyphTextMap glyph_text_map(const typeset::GlyphRun& run, double size);

} // namespace legible::render
