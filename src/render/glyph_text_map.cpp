#include "render/glyph_text_map.hpp"

#include "support/utf8.hpp"
#include "text/face.hpp"

namespace legible::render {
namespace {

/// With no ink, and if possible no width.
std::uint32_t blank_glyph(const typeset::Face& face) {
    for (const char32_t character : {U'\u200B', U'\uFEFF', U'\u200C', U'\u200D'}) {
        const std::uint32_t glyph = face.glyph_for(character);
        if (glyph != 0 && face.ink(glyph).width() == 0) {
            return glyph;
        }
    }
    return face.glyph_for(' ');
}

void add_cluster(GlyphTextMap& map, std::string_view text, std::size_t glyphs) {
    map.text += text;
    map.clusters.push_back({static_cast<int>(text.size()), static_cast<int>(glyphs)});
}

/// Readers restore right-to-left text by reversing it, and differ on whether they also reverse the
/// characters of a ligature. So each character gets a glyph of its own, if need be a blank one.
void add_reversed(GlyphTextMap& map, std::string_view text, std::size_t glyphs, double size) {
    std::vector<std::string_view> characters;
    for (std::size_t at = 0, start = 0; at < text.size(); start = at) {
        next_character(text, at);
        characters.push_back(text.substr(start, at - start));
    }
    const std::uint32_t blank = glyphs < characters.size() ? blank_glyph(*map.face) : 0;
    if (glyphs < characters.size() && blank == 0) {
        add_cluster(map, text, glyphs);
        return;
    }
    const cairo_glyph_t last = map.glyphs.back();
    const double advance =
        hb_font_get_glyph_h_advance(map.face->font(), static_cast<hb_codepoint_t>(last.index));
    for (; glyphs < characters.size(); ++glyphs) {
        map.glyphs.push_back({blank, last.x + advance * size / map.face->units_per_em(), last.y});
    }
    for (; characters.size() > 1; characters.pop_back(), --glyphs) {
        add_cluster(map, characters.back(), 1);
    }
    add_cluster(map, characters.front(), glyphs);
}

} // namespace

GlyphTextMap glyph_text_map(const typeset::GlyphRun& run, double size) {
    const bool blank = run.face->has_color();
    GlyphTextMap map;
    map.face = blank ? typeset::inter(FontWeight::regular).get() : run.face.get();
    const std::vector<typeset::Glyph>& glyphs = run.glyphs;
    for (std::size_t first = 0, end = 0; first < glyphs.size(); first = end) {
        for (; end < glyphs.size() && glyphs[end].cluster == glyphs[first].cluster; ++end) {
            const std::uint32_t id = blank ? map.face->glyph_for(' ') : glyphs[end].id;
            map.glyphs.push_back({id, glyphs[end].origin.x, glyphs[end].origin.y});
        }
        const bool is_last_read = run.right_to_left ? first == 0 : end == glyphs.size();
        const std::size_t from = glyphs[first].cluster;
        const std::size_t to =
            is_last_read ? run.text.size() : glyphs[run.right_to_left ? first - 1 : end].cluster;
        const std::string_view text = std::string_view(run.text).substr(from, to - from);
        if (run.right_to_left && !blank) {
            add_reversed(map, text, end - first, size);
        } else {
            add_cluster(map, text, end - first);
        }
    }
    return map;
}

} // namespace legible::render
