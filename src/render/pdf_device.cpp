#include "render/pdf_device.hpp"

#include "render/halo.hpp"

namespace legible::render {

void PdfDevice::fill_box(const Box& box, Color color) {
    backdrop_.fill(box, color);
    CairoDevice::fill_box(box, color);
}

void PdfDevice::draw_shape(const scene::Shape& shape) {
    constexpr double tolerance = 0.25;
    const std::vector<Contour> contours = flattened(shape.path, tolerance);
    if (shape.fill.alpha > 0) {
        backdrop_.disturb(grown(bounds_of(contours), shape.stroke.width / 2 + tolerance));
    } else {
        for (const Contour& contour : contours) {
            backdrop_.disturb_along(contour, shape.stroke.width + 2 * tolerance);
        }
    }
    CairoDevice::draw_shape(shape);
}

void PdfDevice::draw_dots(std::span<const scene::Dot> dots, const DotStyle& style) {
    for (const scene::Dot& dot : dots) {
        const double reach = dot.radius * scene::symbol_reach(style.symbol);
        backdrop_.disturb(grown(box_at({dot.x, dot.y}, {}), reach + style.outline.width / 2));
    }
    CairoDevice::draw_dots(dots, style);
}

void PdfDevice::draw_image(const scene::Image& image) {
    backdrop_.disturb(image.box);
    CairoDevice::draw_image(image);
}

bool PdfDevice::halo_shows(const scene::Text& text, const Box& part) const {
    const Box on_page =
        text.angle == 0 ? moved(part, text.origin) : grown(bounds(text), halo_width(text));
    return !backdrop_.is_plain(on_page, text.halo);
}

} // namespace legible::render
