#include "render/fit_image.hpp"

#include "render/checks.hpp"
#include "render/raster.hpp"

namespace legible::render {
namespace {

/// Which of a bitmap's columns, or rows, are kept, where they lie, and how many they become.
struct Stretch {
    std::size_t first = 0;
    std::size_t count = 0;
    std::size_t new_count = 0;
    double from = 0;
    double to = 0;

    /// The first of the old pixels that make up a new one.
    std::size_t source(std::size_t pixel) const { return first + pixel * count / new_count; }
};

Stretch fit_stretch(double from, double to, int pixels, double low, double high, double detail) {
    const double step = to / pixels - from / pixels;
    // One more at each end, for the filter to blend with.
    const double first = std::clamp(std::floor((low - from) / step) - 1, 0.0, pixels - 1.0);
    const double end = std::clamp(std::ceil((high - from) / step) + 1, first + 1, 1.0 * pixels);
    Stretch kept{static_cast<std::size_t>(first), static_cast<std::size_t>(end - first)};
    kept.from = std::max(from + first * step, low - largest_feature);
    kept.to = std::min(end == pixels ? to : from + end * step, high + largest_feature);
    const double useful = std::max(1.0, std::ceil((kept.to - kept.from) * detail));
    const double wanted = end - first > 3 * useful ? 2 * useful : end - first;
    kept.new_count = static_cast<std::size_t>(std::min<double>(wanted, Raster::largest_side));
    return kept;
}

std::uint32_t mean_pixel(const scene::Bitmap& bitmap, const Stretch& columns, std::size_t x,
                         const Stretch& rows, std::size_t y) {
    std::array<std::uint64_t, 4> sums{};
    std::uint64_t count = 0;
    const std::size_t left = columns.source(x);
    const std::size_t right = columns.source(x + 1);
    for (std::size_t row = rows.source(y), end = rows.source(y + 1); row < end; ++row) {
        const std::uint32_t* pixels = &bitmap.pixels[row * static_cast<std::size_t>(bitmap.width)];
        for (std::size_t column = left; column < right; ++column) {
            for (unsigned channel = 0; channel < sums.size(); ++channel) {
                sums[channel] += pixels[column] >> (8 * channel) & 0xFFU;
            }
        }
        count += right - left;
    }
    std::uint32_t mean = 0;
    for (unsigned channel = 0; channel < sums.size(); ++channel) {
        mean |= static_cast<std::uint32_t>((sums[channel] + count / 2) / count) << (8 * channel);
    }
    return mean;
}

} // namespace

std::optional<scene::Image> fit_image(const scene::Image& image, const Box& visible,
                                      double detail) {
    constexpr double least_side = 0.01;
    const Box& box = image.box;
    const Box shown = intersection(box, visible);
    if (shown.width() < least_side || shown.height() < least_side) {
        return std::nullopt;
    }
    const scene::Bitmap& old = *image.bitmap;
    const Stretch columns = fit_stretch(box.x0, box.x1, old.width, visible.x0, visible.x1, detail);
    const Stretch rows = fit_stretch(box.y0, box.y1, old.height, visible.y0, visible.y1, detail);
    scene::Image fitted{image.bitmap, {columns.from, rows.from, columns.to, rows.to}, image.smooth};
    if (!is_finite(fitted.box) || !has_area(grown(fitted.box, -least_side / 4))) {
        return std::nullopt;
    }
    if (columns.new_count * rows.new_count == old.pixels.size()) {
        return fitted;
    }
    scene::Bitmap bitmap{static_cast<int>(columns.new_count), static_cast<int>(rows.new_count), {}};
    bitmap.pixels.reserve(columns.new_count * rows.new_count);
    for (std::size_t y = 0; y < rows.new_count; ++y) {
        for (std::size_t x = 0; x < columns.new_count; ++x) {
            bitmap.pixels.push_back(mean_pixel(old, columns, x, rows, y));
        }
    }
    fitted.bitmap = std::make_shared<const scene::Bitmap>(std::move(bitmap));
    return fitted;
}

} // namespace legible::render
