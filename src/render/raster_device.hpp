#pragma once

#include "render/cairo_device.hpp"
#include "render/raster.hpp"
#include "render/stamps.hpp"

namespace legible::render {

/// Paints on pixels of its own: boxes, most text, most dots and long lines directly, and
/// everything else through Cairo.
class RasterDevice : public Device {
public:
    /// Covers `area` of the scene, with `scale` pixels to a CSS pixel.
    RasterDevice(const Box& area, double scale, std::stop_token stop);

    void begin_clip(const Box& clip) override;
    void end_clip() override;
    void fill_box(const Box& box, Color color) override;
    void draw_shape(const scene::Shape& shape) override;
    void draw_lines(std::span<const Contour> lines, const scene::Stroke& stroke) override;
    void draw_dots(std::span<const scene::Dot> dots, const DotStyle& style) override;
    void draw_image(const scene::Image& image) override;
    void draw_text(const scene::Text& text) override;

    /// Throws if Cairo has failed.
    Raster& finished();
    /// A copy of the pixels that were painted, at their place in the scene.
    std::optional<scene::Image> inked_part();

private:
    void sample_lines(std::span<const Contour> lines, const scene::Stroke& stroke);
    Point in_pixels(Point point) const { return (point - origin_) * scale_; }
    PixelBox in_pixels(const Box& box) const;
    /// Cairo must be told that we have changed its pixels, and must finish before we do so again.
    void through_cairo(const auto& paint) {
        cairo_surface_t* surface = cairo_get_target(context_.get());
        cairo_surface_mark_dirty(surface);
        paint();
        cairo_surface_flush(surface);
    }
    void draw_each(std::span<const scene::Dot> dots, const DotStyle& style);
    double baseline_shift(double baseline) const;
    scene::Text on_pixel_grid(scene::Text text) const;
    void stamp_turned_text(const scene::Text& text);
    void stamp_turned_glyphs(const scene::Text& text, double halo, Color color);
    void stamp_glyphs(const scene::Text& text, double halo, Color color);

    double scale_;
    Point origin_;
    std::stop_token stop_;
    Raster raster_;
    Context context_;
    CairoDevice cairo_;
    std::optional<Stamps> stamps_;
};

} // namespace legible::render
