#include "render/stamps.hpp"

#include "render/cairo_device.hpp"

#include <bit>

namespace legible::render {
namespace {

// Past this radius, in steps, dots are rounded more coarsely, to keep their masks few.
constexpr unsigned finest_steps = 128;
constexpr unsigned sizes_in_an_octave = 32;

/// Of a positive number. A cast is several times faster than std::lround.
unsigned nearest_multiple(double number, unsigned grain) {
    const double raised = number / grain + 0.5;
    return static_cast<unsigned>(raised) * grain;
}

} // namespace

Stamps::Stamps(DotStyle style, double scale)
    : style_(std::move(style)), scale_(scale),
      by_radius_(static_cast<std::size_t>(largest_reach * radius_steps) + 1) {}

bool Stamps::is_for(const DotStyle& style) const {
    return style.symbol == style_.symbol && style.outline.color == style_.outline.color &&
           style.outline.width == style_.outline.width && style.outline.dash == style_.outline.dash;
}

double Stamps::largest_radius() const {
    return (largest_reach / scale_ - style_.outline.width / 2) / scene::symbol_reach(style_.symbol);
}

void Stamps::paint(Raster& raster, std::span<const scene::Dot> dots, Point origin) {
    // Added to keep positions positive, where a cast rounds down.
    constexpr int bias = 1024;
    const double steps = scale_ * phases;
    const Point offset = Point{bias * phases, bias * phases} - origin * steps;
    const bool outlined = style_.outline.color.alpha > 0;
    for (const scene::Dot& dot : dots) {
        const Point at = Point{dot.x, dot.y} * steps + offset;
        const double size = std::max(1.0, dot.radius * scale_ * radius_steps);
        unsigned x = nearest_multiple(at.x, 1);
        unsigned y = nearest_multiple(at.y, 1);
        unsigned step = nearest_multiple(size, 1);
        if (step > finest_steps) {
            x = nearest_multiple(at.x, 2);
            y = nearest_multiple(at.y, 2);
            step = nearest_multiple(size, std::bit_floor(step) / sizes_in_an_octave);
        }
        std::unique_ptr<Stamp>& stamp = by_radius_[step][y % phases * phases + x % phases];
        if (!stamp) {
            const Point center{static_cast<double>(x % phases), static_cast<double>(y % phases)};
            stamp = make_stamp(step / radius_steps / scale_, center * (1.0 / phases));
        }
        const int column = static_cast<int>(x / phases) - bias;
        const int row = static_cast<int>(y / phases) - bias;
        raster.stamp(stamp->fill, column, row, dot.fill);
        if (outlined) {
            raster.stamp(stamp->outline, column, row, style_.outline.color);
        }
    }
}

std::unique_ptr<Stamps::Stamp> Stamps::make_stamp(double radius, Point center) const {
    auto stamp = std::make_unique<Stamp>();
    stamp->fill = make_mask(radius, center, Color{}, {});
    if (style_.outline.color.alpha > 0) {
        scene::Stroke opaque = style_.outline;
        opaque.color = Color{};
        stamp->outline = make_mask(radius, center, transparent, opaque);
    }
    return stamp;
}

Mask Stamps::make_mask(double radius, Point center, Color fill, const scene::Stroke& stroke) const {
    const double reach = radius * scene::symbol_reach(style_.symbol) + style_.outline.width / 2;
    const int half = static_cast<int>(reach * scale_) + 2;
    const Surface surface(cairo_image_surface_create(CAIRO_FORMAT_A8, 2 * half, 2 * half));
    const Context context(cairo_create(surface.get()));
    cairo_translate(context.get(), half + center.x, half + center.y);
    cairo_scale(context.get(), scale_, scale_);
    cairo_set_tolerance(context.get(), fine_tolerance);
    CairoDevice(context.get())
        .draw_shape({scene::symbol_path(style_.symbol, {}, radius), fill, stroke});
    check_status(cairo_status(context.get()));
    cairo_surface_flush(surface.get());

    const unsigned char* coverage = cairo_image_surface_get_data(surface.get());
    const int stride = cairo_image_surface_get_stride(surface.get());
    Mask mask({-half, -half, half, half});
    for (int y = -half; y < half; ++y) {
        for (int x = -half; x < half; ++x) {
            mask.set(x, y, coverage[(y + half) * stride + x + half]);
        }
    }
    return mask.trimmed();
}

} // namespace legible::render
