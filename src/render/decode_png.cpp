#include "render/decode_png.hpp"

#include "support/handle.hpp"
#include "support/messages.hpp"

#include <legible/error.hpp>

#include <png.h>

#include <algorithm>
#include <bit>

namespace legible::render {
namespace {

std::uint32_t premultiplied(std::uint32_t pixel) {
    const std::uint32_t alpha = pixel >> 24U;
    const auto channel = [&](unsigned shift) {
        return ((pixel >> shift & 0xFFU) * alpha + 127) / 255 << shift;
    };
    return alpha == 255 ? pixel : alpha << 24U | channel(16) | channel(8) | channel(0);
}

} // namespace

scene::Bitmap decode_png(std::string_view bytes, const Limits& limits, const std::string& place) {
    png_image image{};
    image.version = PNG_IMAGE_VERSION;
    const Handle<png_image, png_image_free> release(&image);
    const auto damaged = [&] {
        return Error("the PNG is damaged or cut short (" + printable(image.message) + ")", place);
    };
    if (png_image_begin_read_from_memory(&image, bytes.data(), bytes.size()) == 0) {
        throw damaged();
    }
    const std::size_t count = std::size_t{image.width} * image.height;
    check_limit(count, limits.image_pixels, "image_pixels", place);

    scene::Bitmap bitmap{static_cast<int>(image.width), static_cast<int>(image.height),
                         std::vector<std::uint32_t>(count)};
    image.format = std::endian::native == std::endian::little ? PNG_FORMAT_BGRA : PNG_FORMAT_ARGB;
    image.flags |= PNG_IMAGE_FLAG_16BIT_sRGB; // As browsers take it; libpng would assume linear.
    if (png_image_finish_read(&image, nullptr, bitmap.pixels.data(), 0, nullptr) == 0) {
        throw damaged();
    }
    std::ranges::transform(bitmap.pixels, bitmap.pixels.begin(), premultiplied);
    return bitmap;
}

} // namespace legible::render
