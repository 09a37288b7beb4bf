#include "mark/shapes/cell_picture.hpp"

#include "support/cancel.hpp"

namespace legible {
namespace {

/// Fewer stay rectangles even in a PDF.
constexpr std::size_t most_separate_cells = 20'000;
/// In pixels. Some viewers blur every picture, which would show in larger cells.
constexpr double largest_pictured_cell = 2.5;
/// A rectangle is never less than a pixel, so among many gaps it shows where a picture's may not.
constexpr double least_share_filled = 0.9;
/// In cells: how far a centre may lie from its place in the grid.
constexpr double off_grid = 0.01;

std::uint32_t bitmap_pixel(Color color) {
    const auto part = [&](unsigned channel) { return (channel * color.alpha + 127) / 255; };
    return part(255) << 24U | part(color.red) << 16U | part(color.green) << 8U | part(color.blue);
}

} // namespace

std::optional<scene::Image> as_one_picture(std::size_t count, Size cell,
                                           const std::function<Point(std::size_t)>& center_of,
                                           const std::function<Color(std::size_t)>& fill_of,
                                           const std::stop_token& stop) {
    if (count <= most_separate_cells || std::max(cell.width, cell.height) > largest_pictured_cell) {
        return std::nullopt;
    }
    Box centers = square_around(center_of(0), 0);
    for_each_below(count, stop, [&](std::size_t i) {
        centers = united(centers, square_around(center_of(i), 0));
    });
    const double columns = std::round(centers.width() / cell.width) + 1;
    const double rows = std::round(centers.height() / cell.height) + 1;
    if (!std::isfinite(columns * rows) ||
        static_cast<double>(count) < least_share_filled * columns * rows) {
        return std::nullopt;
    }
    scene::Bitmap bitmap{static_cast<int>(columns), static_cast<int>(rows),
                         std::vector<std::uint32_t>(static_cast<std::size_t>(columns * rows))};
    bool is_on_grid = true;
    for_each_below(count, stop, [&](std::size_t i) {
        const Point center = center_of(i);
        const Point at{(center.x - centers.x0) / cell.width, (center.y - centers.y0) / cell.height};
        const Point whole{std::round(at.x), std::round(at.y)};
        is_on_grid = is_on_grid && distance(at, whole) <= off_grid;
        bitmap.pixels[static_cast<std::size_t>(whole.y * columns + whole.x)] =
            bitmap_pixel(fill_of(i));
    });
    if (!is_on_grid) {
        return std::nullopt;
    }
    return scene::Image{std::make_shared<const scene::Bitmap>(std::move(bitmap)),
                        grown(centers, cell.width / 2, cell.height / 2), false};
}

} // namespace legible
