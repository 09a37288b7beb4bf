#include "render/draw.hpp"

#include "render/checks.hpp"
#include "render/fit_image.hpp"
#include "render/halo.hpp"
#include "render/raster_device.hpp"
#include "render/raster_fallback.hpp"

#include <fmt/core.h>

namespace legible::render {
namespace {

using namespace scene;

constexpr double largest_canvas_side = 100'000;
// In pixels of the medium.
constexpr double curve_tolerance = 0.1;
// Paths up to this length keep their curves, and all their points.
constexpr std::size_t longest_plain_path = 2000;
// A few milliseconds' work, after which a cancellation is noticed.
constexpr std::size_t dots_in_a_batch = 4096;
constexpr double radius_of_a_whole_batch = 100;

constexpr double most_pixels_in_a_picture = 16e6;
// In its pixels: how far snapping and smoothing may spread ink.
constexpr double snapping_reach = 3;

/// Paints items within one clip.
struct Painter {
    Device& device;
    Medium medium;
    std::stop_token stop;
    Box visible;

    double snapped(double at) const {
        return medium.grid > 0 ? std::floor(at * medium.grid + 0.5) / medium.grid : at;
    }

    /// Never thinner than a pixel, so that a small value still shows.
    Box snapped(const Box& box) const {
        const double pixel = medium.grid > 0 ? 1 / medium.grid : 0;
        const Point corner{snapped(box.x0), snapped(box.y0)};
        return {corner.x, corner.y, std::max(snapped(box.x1), corner.x + pixel),
                std::max(snapped(box.y1), corner.y + pixel)};
    }

    /// Beyond this, no part of a stroke shows.
    Box reach(const Stroke& stroke) const { return grown(visible, stroke.width / 2 + 1); }

    void operator()(const Rectangle& rectangle) const {
        const Box box = cut_to(rectangle.box, grown(visible, largest_feature));
        if (!has_area(box) || !overlap(box, visible) || rectangle.fill.alpha == 0) {
            return;
        }
        if (rectangle.corner_radius > 0) {
            device.draw_shape({rounded_box(box, rectangle.corner_radius), rectangle.fill});
        } else {
            device.fill_box(snapped(intersection(box, visible)), rectangle.fill);
        }
    }

    void operator()(const Rule& rule) const {
        Stroke stroke = checked(rule.stroke);
        const bool horizontal = rule.from.y == rule.to.y;
        if (!horizontal && rule.from.x != rule.to.x) {
            (*this)(Polyline{{rule.from, rule.to}, stroke});
            return;
        }
        if (medium.grid > 0) {
            const double pixels = stroke.width * medium.grid;
            stroke.color = faded(stroke.color, std::min(pixels, 1.0));
            stroke.width = std::max(1.0, std::round(pixels)) / medium.grid;
        }
        const Point half = horizontal ? Point{0, stroke.width / 2} : Point{stroke.width / 2, 0};
        const Box line{rule.from.x, rule.from.y, rule.to.x, rule.to.y};
        const Box body = grown(cut_to(line, reach(stroke)), half.x, half.y);
        if (!has_area(body) || !overlap(body, visible) || stroke.color.alpha == 0) {
            return;
        }
        const Box box = snapped(body);
        if (stroke.dash.empty()) {
            device.fill_box(box, stroke.color);
            return;
        }
        const Contour middle{Point{box.x0, box.y0} + half, Point{box.x1, box.y1} - half};
        device.draw_lines({&middle, 1}, stroke);
    }

    void operator()(const Shape& shape) const {
        if (!is_well_formed(shape.path)) {
            return;
        }
        const Stroke stroke = checked(shape.stroke);
        const Box near = grown(visible, largest_feature);
        const auto is_near = [&](Point point) { return contains(near, point); };
        if (shape.path.points.size() <= longest_plain_path &&
            std::ranges::all_of(shape.path.points, is_near)) {
            device.draw_shape({shape.path, shape.fill, stroke, shape.rule});
            return;
        }
        std::vector<Contour> contours;
        for (const Contour& contour : flattened(shape.path, curve_tolerance / medium.detail)) {
            std::ranges::move(reduced(contour, medium.column_width), std::back_inserter(contours));
        }
        fill_polygons(contours, shape.fill, shape.rule);
        stroke_lines(std::move(contours), stroke);
    }

    void operator()(const Polyline& line) const {
        stroke_lines(reduced(line.points, medium.column_width), checked(line.stroke));
    }

    void operator()(const Image& image) const {
        if (!image.bitmap || !is_well_formed(*image.bitmap) || !is_finite(image.box)) {
            return;
        }
        if (std::optional<Image> fitted = fit_image(image, visible, medium.detail)) {
            fitted->box = image.smooth ? fitted->box : snapped(fitted->box);
            device.draw_image(*fitted);
        }
    }

    void operator()(const Text& text) const {
        constexpr double smallest_font = 0.01;
        const Box box = bounds(text);
        const double size = text.shaped.font_size;
        const bool sensible = is_finite(text.origin) && std::isfinite(text.angle) &&
                              size >= smallest_font && size <= largest_feature &&
                              contains(grown(visible, largest_canvas_side), box);
        if (sensible && overlap(grown(box, halo_width(text)), visible)) {
            device.draw_text(text);
        }
    }

    void fill_polygons(std::span<const Contour> polygons, Color fill, FillRule rule) const {
        std::vector<Contour> parts;
        for (const Contour& polygon : fill.alpha > 0 ? polygons : polygons.first(0)) {
            parts.push_back(clipped_polygon(polygon, grown(visible, 1)));
        }
        if (count_points(parts) > 0) {
            device.draw_shape({path_through(parts), fill, {}, rule});
        }
    }

    void stroke_lines(std::vector<Contour> lines, const Stroke& stroke) const {
        lines = clipped_lines(std::move(lines), reach(stroke));
        if (lines.empty() || stroke.color.alpha == 0) {
            return;
        }
        if (count_points(lines) <= medium.most_points) {
            device.draw_lines(lines, stroke);
            return;
        }
        draw_as_picture(grown(bounds_of(lines), stroke.width),
                        [&](const Painter& painter) { painter.device.draw_lines(lines, stroke); });
    }

    void operator()(const Dots& dots) const {
        const DotStyle style{dots.symbol, checked(dots.outline), dots.dots.size()};
        const Box area = reach(style.outline);
        const double unit_reach = symbol_reach(dots.symbol);
        std::vector<Dot> batch;
        const auto flush = [&] {
            throw_if_cancelled(stop);
            if (!batch.empty()) {
                device.draw_dots(batch, style);
            }
            batch.clear();
        };
        for (const Dot& dot : dots.dots) {
            const Point center{dot.x, dot.y};
            if (dot.radius > largest_feature) {
                flush();
                (*this)(
                    Shape{symbol_path(dots.symbol, center, dot.radius), dot.fill, style.outline});
            } else if (dot.radius > 0 && contains(grown(area, dot.radius * unit_reach), center)) {
                batch.push_back(dot);
            }
            if (batch.size() == dots_in_a_batch || dot.radius > radius_of_a_whole_batch) {
                flush();
            }
        }
        flush();
    }

    /// Only the pixels round `ink` are made, as each of many panels may ask for a picture.
    void draw_as_picture(const Box& ink, const auto& paint) const {
        const double affordable =
            std::sqrt(most_pixels_in_a_picture / (visible.width() * visible.height()));
        const double longest_side = std::max(visible.width(), visible.height());
        const double scale = std::min(
            {medium.picture_detail, affordable, (Raster::largest_side - 2) / longest_side});
        const Box area = intersection(visible, grown(ink, snapping_reach / scale));
        if (!has_area(area)) {
            return;
        }
        RasterDevice raster(area, scale, stop);
        paint(Painter{raster, pixel_medium(scale), stop, visible});
        if (const std::optional<Image> picture = raster.inked_part()) {
            device.draw_image(*picture);
        }
    }

    void draw_items(std::span<const Item> items) const {
        for (const Item& item : items) {
            throw_if_cancelled(stop);
            std::visit(*this, item);
        }
    }

    void draw_layer(std::span<const Item> items, const RasterFallback& fallback) const {
        while (!items.empty()) {
            const RasterFallback::Group group = fallback.first_group(items);
            if (group.as_picture) {
                draw_as_picture(ink_bounds(group.items),
                                [&](const Painter& painter) { painter.draw_items(group.items); });
            } else {
                draw_items(group.items);
            }
            items = items.subspan(group.items.size());
        }
    }
};

} // namespace

void check_canvas(Size size) {
    const auto is_sensible = [](double side) { return side >= 1 && side <= largest_canvas_side; };
    if (!is_sensible(size.width) || !is_sensible(size.height)) {
        throw Error(fmt::format("each side of a canvas must be from 1 to {} px, not {} × {}",
                                largest_canvas_side, size.width, size.height));
    }
}

void draw(const Scene& scene, Device& device, const Medium& medium, const std::stop_token& stop) {
    throw_if_cancelled(stop);
    const Box canvas = box_at({}, scene.size);
    const Painter whole{device, medium, stop, canvas};
    const RasterFallback fallback(scene, medium);
    whole(Rectangle{canvas, scene.background});
    for (const Layer& layer : scene.layers) {
        Painter painter = whole;
        painter.visible = cut_to(layer.clip.value_or(canvas), canvas);
        if (!has_area(painter.visible)) {
            continue;
        }
        if (layer.clip) {
            painter.visible = whole.snapped(painter.visible);
            device.begin_clip(painter.visible);
        }
        painter.draw_layer(layer.items, fallback);
        if (layer.clip) {
            device.end_clip();
        }
    }
}

} // namespace legible::render
