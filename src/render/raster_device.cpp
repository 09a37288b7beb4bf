#include "render/raster_device.hpp"

#include "render/line_raster.hpp"

#include <numbers>
#include <numeric>

namespace legible::render {
namespace {

// Below these, Cairo is quick enough, and more exact.
constexpr std::size_t fewest_stamped_dots = 500;
constexpr std::size_t fewest_sampled_points = 100;
constexpr std::size_t fewest_sampled_corners = 8;
constexpr std::size_t fewest_sampled_dashed_points = 1000;
// In pixels. Cairo is more exact for smaller circles, and faster for larger ones.
constexpr double smallest_direct_circle = 2;
constexpr double largest_direct_circle = 30;

// The first touch of a huge canvas's memory is slow.
constexpr int rows_between_checks = 128;

// Dashes finer than the gaps of a line that covers the picture many times over cannot be seen.
constexpr double most_dashes = 2e6;

int pixels_between(double from, double to, double scale) {
    return std::max(1, nearest_pixel(to * scale) - nearest_pixel(from * scale));
}

Context context_on(Raster& raster, Point origin, double scale) {
    const Surface surface(cairo_image_surface_create_for_data(
        reinterpret_cast<unsigned char*>(raster.row(0)), CAIRO_FORMAT_ARGB32, raster.width(),
        raster.height(), static_cast<int>(raster.stride() * sizeof(std::uint32_t))));
    Context context(cairo_create(surface.get()));
    cairo_scale(context.get(), scale, scale);
    cairo_translate(context.get(), -origin.x, -origin.y);
    cairo_set_tolerance(context.get(), fine_tolerance);
    check_status(cairo_status(context.get()));
    return context;
}

double count_dashes(std::span<const Contour> lines, std::span<const double> pattern) {
    double total = 0;
    for (const Contour& line : lines) {
        for (std::size_t i = 1; i < line.size(); ++i) {
            total += distance(line[i - 1], line[i]);
        }
    }
    const double period = std::accumulate(pattern.begin(), pattern.end(), 0.0);
    return total / period * static_cast<double>(pattern.size()) / 2;
}

} // namespace

RasterDevice::RasterDevice(const Box& area, double scale, std::stop_token stop)
    : scale_(scale),
      origin_(Point{1.0 * nearest_pixel(area.x0 * scale), 1.0 * nearest_pixel(area.y0 * scale)} *
              (1 / scale)),
      stop_(std::move(stop)),
      raster_(pixels_between(area.x0, area.x1, scale), pixels_between(area.y0, area.y1, scale)),
      context_(context_on(raster_, origin_, scale)), cairo_(context_.get()) {}

PixelBox RasterDevice::in_pixels(const Box& box) const {
    const Point from = in_pixels(Point{box.x0, box.y0});
    const Point to = in_pixels(Point{box.x1, box.y1});
    return {nearest_pixel(from.x), nearest_pixel(from.y), nearest_pixel(to.x), nearest_pixel(to.y)};
}

void RasterDevice::begin_clip(const Box& clip) {
    raster_.set_clip(in_pixels(clip));
    cairo_.begin_clip(clip);
}

void RasterDevice::end_clip() {
    raster_.set_clip(raster_.whole());
    cairo_.end_clip();
}

void RasterDevice::fill_box(const Box& box, Color color) {
    const PixelBox area = in_pixels(box);
    for (int top = area.y0; top < area.y1; top += rows_between_checks) {
        throw_if_cancelled(stop_);
        raster_.fill({area.x0, top, area.x1, std::min(area.y1, top + rows_between_checks)}, color);
    }
}

void RasterDevice::draw_shape(const scene::Shape& shape) {
    // Cairo is slow at round joins, and a map has hundreds of small regions that are all corners.
    const bool is_region = shape.rule == scene::FillRule::nonzero;
    const std::size_t fewest = is_region ? fewest_sampled_corners : fewest_sampled_points;
    if (shape.path.verbs.size() < fewest || shape.stroke.color.alpha == 0) {
        through_cairo([&] { cairo_.draw_shape(shape); });
        return;
    }
    through_cairo([&] { cairo_.draw_shape({shape.path, shape.fill, {}, shape.rule}); });
    sample_lines(flattened(shape.path, fine_tolerance / scale_), shape.stroke);
}

void RasterDevice::draw_image(const scene::Image& image) {
    through_cairo([&] { cairo_.draw_image(image); });
}

void RasterDevice::draw_lines(std::span<const Contour> lines, const scene::Stroke& stroke) {
    const bool dashed = !stroke.dash.empty();
    if (count_points(lines) < (dashed ? fewest_sampled_dashed_points : fewest_sampled_points)) {
        through_cairo([&] { cairo_.draw_lines(lines, stroke); });
        return;
    }
    sample_lines(lines, stroke);
}

void RasterDevice::sample_lines(std::span<const Contour> lines, const scene::Stroke& stroke) {
    const bool dashed = !stroke.dash.empty();
    // A round end of this inset adds as much ink as it takes away.
    const double inset = stroke.width * std::numbers::pi / 8;
    std::vector<Contour> pieces = dashed && count_dashes(lines, stroke.dash) < most_dashes
                                      ? dashes_of(lines, stroke.dash, inset)
                                      : std::vector(lines.begin(), lines.end());
    for (Contour& piece : pieces) {
        for (Point& point : piece) {
            point = in_pixels(point);
        }
    }
    if (!pieces.empty()) {
        stroke_by_sampling(raster_, pieces, stroke.width * scale_, stroke.color, stop_);
    }
}

void RasterDevice::draw_dots(std::span<const scene::Dot> dots, const DotStyle& style) {
    if (style.count < fewest_stamped_dots) {
        draw_each(dots, style);
        return;
    }
    if (!stamps_ || !stamps_->is_for(style)) {
        stamps_.emplace(style, scale_);
    }
    const double largest = stamps_->largest_radius();
    const auto is_small = [&](const scene::Dot& dot) { return dot.radius <= largest; };
    for (auto small = dots.begin(); small != dots.end();) {
        const auto large = std::find_if_not(small, dots.end(), is_small);
        stamps_->paint(raster_, {small, large}, origin_);
        small = std::find_if(large, dots.end(), is_small);
        draw_each({large, small}, style);
    }
}

void RasterDevice::draw_each(std::span<const scene::Dot> dots, const DotStyle& style) {
    const bool plain_circles = style.symbol == Symbol::circle && style.outline.dash.empty();
    const double rim = style.outline.width / 2 * scale_;
    for (const scene::Dot& dot : dots) {
        const double radius = dot.radius * scale_;
        if (!plain_circles || radius < smallest_direct_circle || radius > largest_direct_circle) {
            through_cairo([&] { cairo_.draw_dots({&dot, 1}, style); });
            continue;
        }
        const Point center = in_pixels(Point{dot.x, dot.y});
        raster_.fill_ring(center, 0, radius, dot.fill);
        if (rim > 0) {
            raster_.fill_ring(center, radius - rim, radius + rim, style.outline.color);
        }
    }
}

Raster& RasterDevice::finished() {
    check_status(cairo_status(context_.get()));
    return raster_;
}

std::optional<scene::Image> RasterDevice::inked_part() {
    Raster& raster = finished();
    const PixelBox ink =
        inked_box(raster.whole(), [&](int x, int y) { return raster.row(y)[x] != 0; });
    if (ink.empty()) {
        return std::nullopt;
    }
    scene::Bitmap bitmap{ink.width(), ink.height(), {}};
    for (int y = ink.y0; y < ink.y1; ++y) {
        bitmap.pixels.insert(bitmap.pixels.end(), raster.row(y) + ink.x0, raster.row(y) + ink.x1);
    }
    const Box box{ink.x0 / scale_, ink.y0 / scale_, ink.x1 / scale_, ink.y1 / scale_};
    return scene::Image{std::make_shared<const scene::Bitmap>(std::move(bitmap)),
                        moved(box, origin_)};
}

} // namespace legible::render
