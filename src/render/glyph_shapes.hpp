#pragma once

#include "scene/scene.hpp"
#include "text/face.hpp"

#include <optional>

namespace legible::render {

/// In ems from the glyph's origin, to be filled by the non-zero rule.
scene::Path glyph_outline(const typeset::Face& face, std::uint32_t glyph);

/// The glyph's picture at its place in the text, if its font is made of pictures.
std::optional<scene::Image> glyph_picture(const typeset::Face& face, const typeset::Glyph& glyph,
                                          double size);

struct GlyphLayer {
    std::uint32_t glyph = 0;
    Color color;
};

/// The outlines that make up a glyph, bottom first. A plain glyph is one layer of `ink`.
std::vector<GlyphLayer> glyph_layers(const typeset::Face& face, std::uint32_t glyph, Color ink);

} // namespace legible::render
