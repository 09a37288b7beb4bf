#pragma once

#include "render/device.hpp"
#include "support/handle.hpp"

#include <cairo.h>

namespace legible::render {

using Surface = Handle<cairo_surface_t, cairo_surface_destroy>;
using Context = Handle<cairo_t, cairo_destroy>;

/// In pixels. Cairo's own tolerance for curves makes a small circle a visibly smaller polygon.
inline constexpr double fine_tolerance = 0.025;

/// Throws std::bad_alloc, or an Error of kind `system`, unless the status is success.
void check_status(cairo_status_t status);

/// Restores a context's state on leaving a scope.
class SavedState {
public:
    explicit SavedState(cairo_t* context) : context_(context) { cairo_save(context_); }
    SavedState(const SavedState&) = delete;
    SavedState& operator=(const SavedState&) = delete;
    ~SavedState() { cairo_restore(context_); }

private:
    cairo_t* context_;
};

/// Paints through Cairo, on any kind of surface. The context's user unit is a CSS pixel.
class CairoDevice : public Device {
public:
    explicit CairoDevice(cairo_t* context);

    void begin_clip(const Box& clip) override;
    void end_clip() override;
    void fill_box(const Box& box, Color color) override;
    void draw_shape(const scene::Shape& shape) override;
    void draw_dots(std::span<const scene::Dot> dots, const DotStyle& style) override;
    void draw_image(const scene::Image& image) override;
    void draw_text(const scene::Text& text) override;

    /// The pictures or coloured layers of a run in a colour font, whose text starts at `origin`.
    void draw_color_glyphs(const typeset::GlyphRun& run, Point origin, double size, Color ink);

private:
    /// Whether painting the halo's colour in a box, measured from the text's corner, could show.
    virtual bool halo_shows(const scene::Text& /*text*/, const Box& /*part*/) const { return true; }
    bool rim_shows(const scene::Text& text, const Box& ink, const std::optional<Box>& core) const;

    void set_color(Color color);
    void trace(const scene::Path& path, Point origin = {}, double scale = 1);
    void fill_and_stroke(Color fill, const scene::Stroke& stroke,
                         scene::FillRule rule = scene::FillRule::even_odd);

    void draw_halo(const scene::Text& text);
    void fill_outlines(const typeset::GlyphRun& run, double size);

    void show_run(const typeset::GlyphRun& run, double size);

    cairo_t* context_;
    /// Whether the surface stores text as text. On pixels Cairo would round each glyph's position.
    bool keeps_text_;
    std::optional<SavedState> clip_;
};

} // namespace legible::render
