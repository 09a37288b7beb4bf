#pragma once

#include "render/backdrop.hpp"
#include "render/cairo_device.hpp"

namespace legible::render {

/// Paints one page, and gives a halo only to the letters that have something under them.
class PdfDevice : public CairoDevice {
public:
    PdfDevice(cairo_t* context, Size size) : CairoDevice(context), backdrop_(size) {}

    void fill_box(const Box& box, Color color) override;
    void draw_shape(const scene::Shape& shape) override;
    void draw_dots(std::span<const scene::Dot> dots, const DotStyle& style) override;
    void draw_image(const scene::Image& image) override;

private:
    bool halo_shows(const scene::Text& text, const Box& part) const override;

    Backdrop backdrop_;
};

} // namespace legible::render
