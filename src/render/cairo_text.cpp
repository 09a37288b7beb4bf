#include "render/cairo_device.hpp"
#include "render/freetype.hpp"
#include "render/glyph_shapes.hpp"
#include "render/glyph_text_map.hpp"
#include "render/halo.hpp"

#include <cairo-ft.h>

#include <numbers>

namespace legible::render {
namespace {

/// Cairo's cache outlives our references, so Cairo owns the FreeType face that it reads.
class CairoFont {
public:
    explicit CairoFont(const typeset::Face& face) {
        static const cairo_user_data_key_t key{};
        auto opened = std::make_unique<FreeTypeFace>(face);
        font_.reset(cairo_ft_font_face_create_for_ft_face(opened->get(), FT_LOAD_NO_HINTING));
        check_status(
            cairo_font_face_set_user_data(font_.get(), &key, opened.get(), [](void* owned) {
                delete static_cast<FreeTypeFace*>(owned);
            }));
        std::ignore = opened.release();
    }

    cairo_font_face_t* get() const { return font_.get(); }

private:
    Handle<cairo_font_face_t, cairo_font_face_destroy> font_;
};

} // namespace

void CairoDevice::draw_text(const scene::Text& text) {
    const SavedState saved(context_);
    cairo_translate(context_, text.origin.x, text.origin.y);
    cairo_rotate(context_, std::fmod(text.angle, 360) * std::numbers::pi / 180);
    if (text.halo.alpha > 0) {
        draw_halo(text);
    }
    const double size = text.shaped.font_size;
    for (const typeset::TextLine& line : text.shaped.lines) {
        for (const typeset::GlyphRun& run : line.runs) {
            if (run.face->has_color()) {
                draw_color_glyphs(run, {}, size, text.color);
            }
            set_color(text.color);
            if (keeps_text_) {
                show_run(run, size);
            } else if (!run.face->has_color()) {
                fill_outlines(run, size);
            }
        }
    }
}

bool CairoDevice::rim_shows(const scene::Text& text, const Box& ink,
                            const std::optional<Box>& core) const {
    const Box rim = grown(ink, halo_width(text));
    if (!core || rim.x0 < core->x0 || rim.x1 > core->x1) {
        return halo_shows(text, rim);
    }
    // Round letters overshoot the core by less than this.
    constexpr double unseen = 0.25;
    const auto shows = [&](const Box& part) {
        return part.height() > unseen && halo_shows(text, part);
    };
    return shows({rim.x0, rim.y0, rim.x1, core->y0}) || shows({rim.x0, core->y1, rim.x1, rim.y1});
}

// Paths and not text, which a search would find twice.
void CairoDevice::draw_halo(const scene::Text& text) {
    const double size = text.shaped.font_size;
    for (const typeset::TextLine& line : text.shaped.lines) {
        const std::optional<Box> core = halo_core(text, line);
        if (core && halo_shows(text, *core)) {
            CairoDevice::fill_box(*core, text.halo);
        }
        for (const typeset::GlyphRun& run : line.runs) {
            for (const typeset::Glyph& glyph : run.glyphs) {
                if (rim_shows(text, run.face->ink(glyph, size), core)) {
                    trace(glyph_outline(*run.face, glyph.id), glyph.origin, size);
                }
            }
        }
        fill_and_stroke(transparent, {text.halo, 2 * halo_width(text)});
    }
}

void CairoDevice::fill_outlines(const typeset::GlyphRun& run, double size) {
    for (const typeset::Glyph& glyph : run.glyphs) {
        trace(glyph_outline(*run.face, glyph.id), glyph.origin, size);
    }
    cairo_set_fill_rule(context_, CAIRO_FILL_RULE_WINDING);
    cairo_fill(context_);
}

void CairoDevice::draw_color_glyphs(const typeset::GlyphRun& run, Point origin, double size,
                                    Color ink) {
    for (typeset::Glyph glyph : run.glyphs) {
        glyph.origin = glyph.origin + origin;
        if (const std::optional<scene::Image> picture = glyph_picture(*run.face, glyph, size)) {
            CairoDevice::draw_image(*picture);
            continue;
        }
        for (const GlyphLayer& layer : glyph_layers(*run.face, glyph.id, ink)) {
            trace(glyph_outline(*run.face, layer.glyph), glyph.origin, size);
            set_color(layer.color);
            cairo_set_fill_rule(context_, CAIRO_FILL_RULE_WINDING);
            cairo_fill(context_);
        }
    }
}

void CairoDevice::show_run(const typeset::GlyphRun& run, double size) {
    const GlyphTextMap map = glyph_text_map(run, size);
    cairo_set_font_face(context_, map.face->cache<CairoFont>().get());
    cairo_set_font_size(context_, size);
    cairo_show_text_glyphs(context_, map.text.data(), static_cast<int>(map.text.size()),
                           map.glyphs.data(), static_cast<int>(map.glyphs.size()),
                           map.clusters.data(), static_cast<int>(map.clusters.size()), {});
}

} // namespace legible::render
