#include "geometry/turned_box.hpp"
#include "render/glyph_masks.hpp"
#include "render/halo.hpp"
#include "render/raster_device.hpp"

namespace legible::render {
namespace {

// In pixels. Larger text is rare, and its masks would be large.
constexpr double largest_stamped_text = 50;

/// A position as a whole pixel, and one of the offsets within it at which glyphs are drawn.
struct PhasedPixel {
    int pixel = 0;
    int phase = 0;
};

PhasedPixel phased(double at) {
    constexpr int phases = GlyphMasks::phases;
    const int steps = nearest_pixel(at * phases);
    const int phase = (steps % phases + phases) % phases;
    return {(steps - phase) / phases, phase};
}

bool has_color_glyphs(const scene::Text& text) {
    return std::ranges::any_of(text.shaped.lines, [](const typeset::TextLine& line) {
        return std::ranges::any_of(
            line.runs, [](const typeset::GlyphRun& run) { return run.face->has_color(); });
    });
}

} // namespace

void RasterDevice::draw_text(const scene::Text& text) {
    const double size = text.shaped.font_size * scale_;
    if (size < 1 || size > largest_stamped_text || (text.angle != 0 && has_color_glyphs(text))) {
        through_cairo([&] { cairo_.draw_text(on_pixel_grid(text)); });
        return;
    }
    if (text.angle != 0) {
        stamp_turned_text(on_pixel_grid(text));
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

void RasterDevice::stamp_turned_text(const scene::Text& text) {
    const Turn turn(text.angle);
    for (const typeset::TextLine& line : text.shaped.lines) {
        if (const std::optional<Box> core = halo_core(text, line)) {
            const TurnedBox turned{text.origin + turn(core->center()), size_of(*core), turn};
            draw_shape({scene::polygon(corners(turned)), text.halo});
        }
    }
    if (text.halo.alpha > 0) {
        stamp_turned_glyphs(text, halo_width(text) * scale_, text.halo);
    }
    stamp_turned_glyphs(text, 0, text.color);
}

void RasterDevice::stamp_turned_glyphs(const scene::Text& text, double halo, Color color) {
    const Turn turn(text.angle);
    const double size = text.shaped.font_size * scale_;
    for (const typeset::TextLine& line : text.shaped.lines) {
        for (const typeset::GlyphRun& run : line.runs) {
            auto& masks = run.face->cache<GlyphMasks>();
            for (const typeset::Glyph& glyph : run.glyphs) {
                const Point at = in_pixels(text.origin + turn(glyph.origin));
                const PhasedPixel x = phased(at.x);
                const PhasedPixel y = phased(at.y);
                raster_.stamp(*masks.mask({glyph.id, x.phase, size, halo, text.angle, y.phase}),
                              x.pixel, y.pixel, color);
            }
        }
    }
}

// Baselines snap to the pixel grid, which keeps horizontal strokes sharp.
void RasterDevice::stamp_glyphs(const scene::Text& text, double halo, Color color) {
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
                const auto [x, phase] = phased(in_pixels(text.origin + glyph.origin).x);
                const int drop = nearest_pixel((glyph.origin.y - line.baseline) * scale_);
                raster_.stamp(*masks.mask({glyph.id, phase, size, halo}), x, baseline + drop,
                              color);
            }
        }
    }
}

} // namespace legible::render
