#pragma once

#include "text/face.hpp"
#include "text/shaper.hpp"

#include <doctest/doctest.h>

#include <ostream>

namespace legible::testing {

inline typeset::ShapedText shaped(std::string_view text, const typeset::Wrapping& wrapping = {},
                                  const typeset::TextStyle& style = {}) {
    return typeset::Shaper(Fonts(), {}).shape(text, style, wrapping);
}

/// The lines, with a bar between each and the next.
inline std::string lines_of(const typeset::ShapedText& text) {
    std::string lines;
    for (const typeset::TextLine& line : text.lines) {
        lines += (&line == text.lines.data() ? "" : "|") + line.text;
    }
    return lines;
}

inline std::string first_family(const typeset::ShapedText& text) {
    return text.lines.at(0).runs.at(0).face->family();
}

inline bool holds_its_ink(const typeset::ShapedText& text) {
    const Box box = grown(box_at({}, text.size), 1e-9);
    for (const typeset::TextLine& line : text.lines) {
        for (const typeset::GlyphRun& run : line.runs) {
            for (const typeset::Glyph& glyph : run.glyphs) {
                const Box ink = run.face->ink(glyph, text.font_size);
                if (ink.width() > 0 && !contains(box, ink)) {
                    return false;
                }
            }
        }
    }
    return true;
}

} // namespace legible::testing
