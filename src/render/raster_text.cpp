#include "render/glyph_masks.hpp"
#include "render/halo.hpp"
#include "render/raster_device.hpp"

namespace legible::render {
namespace {

// In pixels. Larger text is rare, and its masks would be large.
constexpr double largest_stamped_text = 50;

} // namespace

void RasterDevice::draw_text(const scene::Text& text) {
    const double size = text.shaped.font_size * scale_;
    if (text.angle != 0 || size < 1 || size > largest_stamped_text) {
        through_cairo([&] { cairo_.draw_text(on_pixel_grid(text)); });
        return;
    }
    for (const typeset::TextLine& line : text.shaped.lines) {
        if (const std::optional<Box> core = halo_core(text, line)) {
            const Point on_grid =
                text.origin + Point{0, baseline_shift(text.origin.y + line.baseline)};
            fill_box(moved(*core, on_grid), text.halo);
        }
    }
    if (text.halo.alpha > 0) {
        stamp_glyphs(text, halo_width(text) * scale_, text.halo);
    }
    stamp_glyphs(text, 0, text.color);
}

double RasterDevice::baseline_shift(double baseline) const {
    return nearest_pixel(baseline * scale_) / scale_ - baseline;
}

/// Text that reads straight up or down is sharper with its first baseline between two pixels.
scene::Text RasterDevice::on_pixel_grid(scene::Text text) const {
    if (std::abs(text.angle) == 90 && !text.shaped.lines.empty()) {
        const double baseline = text.shaped.lines.front().baseline;
        text.origin.x += baseline_shift(text.origin.x + (text.angle < 0 ? baseline : -baseline));
    }
    return text;
}

// Baselines snap to the pixel grid, which keeps horizontal strokes sharp.
void RasterDevice::stamp_glyphs(const scene::Text& text, double halo, Color color) {
    constexpr int phases = GlyphMasks::phases;
    const double size = text.shaped.font_size * scale_;
    for (const typeset::TextLine& line : text.shaped.lines) {
        const int baseline = nearest_pixel(in_pixels(text.origin + Point{0, line.baseline}).y);
        for (const typeset::GlyphRun& run : line.runs) {
            if (run.face->has_color()) {
                if (halo == 0) {
                    through_cairo([&] {
                        cairo_.draw_color_glyphs(run, text.origin, text.shaped.font_size, color);
                    });
                }
                continue;
            }
            auto& masks = run.face->cache<GlyphMasks>();
            for (const typeset::Glyph& glyph : run.glyphs) {
                const int steps = nearest_pixel(in_pixels(text.origin + glyph.origin).x * phases);
                const int phase = (steps % phases + phases) % phases;
                const int drop = nearest_pixel((glyph.origin.y - line.baseline) * scale_);
                raster_.stamp(*masks.mask({glyph.id, phase, size, halo}), (steps - phase) / phases,
                              baseline + drop, color);
            }
        }
    }
}

} // namespace legible::render
