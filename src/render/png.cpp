#include "render/draw.hpp"
#include "render/encode_png.hpp"
#include "render/raster_device.hpp"
#include "render/render.hpp"
#include "support/messages.hpp"

#include <fmt/core.h>

namespace legible::render {
namespace {

// From a thumbnail to 3,000 dots an inch.
constexpr double least_scale = 0.05;
constexpr double most_scale = 32;

void check_picture(Size size, double scale, const Limits& limits) {
    if (std::isnan(scale) || scale < least_scale || scale > most_scale) {
        throw Error(fmt::format("must be from {} to {}, not {}", least_scale, most_scale, scale),
                    "scale");
    }
    const double width = std::round(size.width * scale);
    const double height = std::round(size.height * scale);
    const std::string place = fmt::format("a picture of {} × {} pixels", width, height);
    check_limit(width * height, limits.pixels, "pixels", place);
    check_canvas(size);
    if (std::max(width, height) > Raster::largest_side) {
        throw Error(fmt::format("a side can have at most {} pixels", Raster::largest_side), place);
    }
}

} // namespace

std::string png(const scene::Scene& scene, const PngOptions& options, const Limits& limits) {
    check_picture(scene.size, options.scale, limits);
    RasterDevice device(box_at({}, scene.size), options.scale, options.stop);
    draw(scene, device, pixel_medium(options.scale), options.stop);
    throw_if_cancelled(options.stop);
    const Alpha alpha = scene.background.alpha == 255 ? Alpha::none : Alpha::kept;
    return encode_png(device.finished(), alpha, options.scale, options.stop);
}

} // namespace legible::render
