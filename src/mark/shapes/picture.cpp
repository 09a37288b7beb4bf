#include "mark/shapes/picture.hpp"

#include "geometry/segment.hpp"

namespace legible {
namespace {

/// Cells a side: about eight pixels each on a usual canvas, which a leader can pass between.
constexpr std::size_t most_cells_a_side = 80;

double brightness(std::uint32_t pixel) {
    const auto part = [&](unsigned shift) { return static_cast<double>(pixel >> shift & 0xFFU); };
    // Premultiplied, so this is its look on white.
    return 0.3 * part(16) + 0.6 * part(8) + 0.1 * part(0) + 255 - part(24);
}

} // namespace

Busyness::Busyness(const scene::Bitmap& bitmap)
    : columns_(std::min(static_cast<std::size_t>(bitmap.width), most_cells_a_side)),
      rows_(std::min(static_cast<std::size_t>(bitmap.height), most_cells_a_side)),
      detail_(columns_ * rows_) {
    const auto width = static_cast<std::size_t>(bitmap.width);
    const auto height = static_cast<std::size_t>(bitmap.height);
    for (std::size_t y = 1; y < height; ++y) {
        for (std::size_t x = 1; x < width; ++x) {
            const std::size_t at = y * width + x;
            const double here = brightness(bitmap.pixels[at]);
            detail_[y * rows_ / height * columns_ + x * columns_ / width] +=
                std::abs(here - brightness(bitmap.pixels[at - 1])) +
                std::abs(here - brightness(bitmap.pixels[at - width]));
        }
    }
    const double busiest = std::max(std::ranges::max(detail_), 1.0);
    // The root keeps one harsh edge from making everything else look plain.
    std::ranges::transform(detail_, detail_.begin(),
                           [&](double sum) { return std::sqrt(sum / busiest); });
}

double Busyness::along(std::span<const Point> line, const Box& box) const {
    const auto cell_of = [](double offset, double whole, std::size_t cells) {
        return std::min(
            static_cast<std::size_t>(std::max(0.0, offset / whole) * static_cast<double>(cells)),
            cells - 1);
    };
    const Size cell{box.width() / static_cast<double>(columns_),
                    box.height() / static_cast<double>(rows_)};
    double total = 0;
    for (std::size_t i = 1; i < line.size() && cell.width > 0 && cell.height > 0; ++i) {
        const auto part = clipped({line[i - 1], line[i]}, box);
        const Point step = part ? part->to - part->from : Point();
        const double samples =
            std::ceil(std::max(std::abs(step.x) / cell.width, std::abs(step.y) / cell.height));
        for (int sample = 0; sample < samples; ++sample) {
            const Point at = part->from + step * ((sample + 0.5) / samples);
            total += length(step) / samples *
                     detail_[cell_of(at.y - box.y0, box.height(), rows_) * columns_ +
                             cell_of(at.x - box.x0, box.width(), columns_)];
        }
    }
    return total;
}

scene::Bitmap mirrored(scene::Bitmap bitmap, bool sideways, bool upside_down) {
    // Reversing all the pixels mirrors both ways.
    if (upside_down) {
        std::ranges::reverse(bitmap.pixels);
    }
    if (sideways != upside_down) {
        for (auto row = bitmap.pixels.begin(); row != bitmap.pixels.end(); row += bitmap.width) {
            std::reverse(row, row + bitmap.width);
        }
    }
    return bitmap;
}

} // namespace legible
