#pragma once

#include "render/font_subset.hpp"
#include "scene/scene.hpp"

#include <map>
#include <string>

namespace legible::render {

/// Stands for the document's own name in its ids and font families, until the finished text gives
/// that name. Names are shared by all the SVGs of a web page. No user's text can hold it.
inline constexpr char document_name = '\1';

/// Writes text as text, each run at its measured place, and embeds the part of each font that it
/// needs. A browser then shapes the same characters with the same font. What a browser might draw
/// differently (colour glyphs, boxes for missing characters) is drawn, under invisible text.
class SvgText {
public:
    std::string element(const scene::Text& text);

    /// The style, fonts and pictures for all that was written.
    std::string definitions() const;

private:
    std::string use_picture(const scene::Image& picture);
    std::string drawn_glyphs(const typeset::GlyphRun& run, const scene::Text& text);
    std::size_t use_font(const typeset::GlyphRun& run);
    std::string run_attributes(const typeset::GlyphRun& run, Point baseline_start);
    std::string spans(const scene::Text& text);

    std::vector<FontSubset> fonts_;
    /// By fingerprint. An emoji is stored once, however often it is used.
    std::map<std::string, std::string> pictures_;
};

} // namespace legible::render
