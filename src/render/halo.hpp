#pragma once

#include "scene/scene.hpp"

// A halo is a rim round each letter, and a core along each line. Without the core, a grid line
// would show as dots within the letters, and as hyphens between the words.
namespace legible::render {

/// In CSS pixels: enough to part a grid line from a letter.
inline double halo_width(const scene::Text& text) {
    return std::max(1.5, text.shaped.font_size / 10);
}

/// From the text's corner. It is as high as the rim of a small letter, and stops inside the first
/// and last letters, whose rims round it off. A very short line has none.
inline std::optional<Box> halo_core(const scene::Text& text, const typeset::TextLine& line) {
    constexpr double x_height = 0.55;
    constexpr double inset = 0.2;
    const double size = text.shaped.font_size;
    const Box letters{line.left, line.baseline - x_height * size, line.left + line.width,
                      line.baseline};
    const Box core = grown(letters, -inset * size, halo_width(text));
    return text.halo.alpha > 0 && core.width() > 0 ? std::optional(core) : std::nullopt;
}

} // namespace legible::render
