#pragma once

#include "geometry/box.hpp"

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

namespace legible::typeset {

class Face;

struct Glyph {
    std::uint32_t id = 0;
    /// The byte of its run's text at which its cluster starts.
    std::uint32_t cluster = 0;
    /// From the top left corner of the whole text, to the glyph's origin on the baseline.
    Point origin;
};

/// Glyphs of one font, script and direction, from left to right.
struct GlyphRun {
    std::shared_ptr<const Face> face;
    std::string text;
    std::vector<Glyph> glyphs;
    bool right_to_left = false;
    /// No font has these characters, and the glyphs are boxes.
    bool missing = false;
    /// Where the pen starts, from the left of the whole text, and how far it moves.
    double left = 0;
    double advance = 0;
};

struct TextLine {
    std::string text;
    /// In the order of reading.
    std::vector<GlyphRun> runs;
    double left = 0;
    double width = 0;
    double baseline = 0;
    /// Whether the next line goes on with no space or line break between them.
    bool runs_on = false;
};

/// Text that has been measured, and will be drawn from these very glyphs.
struct ShapedText {
    /// All of the text, as valid UTF-8, even when it was wrapped or shortened.
    std::string text;
    double font_size = 0;
    bool tabular = false;
    /// Holds all the ink. A line of Latin text is 1.2 font sizes high, its capitals centred.
    Size size;
    std::vector<TextLine> lines;
    /// Whether an ellipsis stands for part of the text.
    bool shortened = false;
};

} // namespace legible::typeset
