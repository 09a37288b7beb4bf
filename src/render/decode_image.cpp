#include "render/decode_image.hpp"

#include "render/decode_jpeg.hpp"
#include "support/handle.hpp"
#include "support/messages.hpp"

#include <legible/error.hpp>

#include <png.h>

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

std::string unreadable_kind(std::string_view bytes) {
    const auto has_at = [&](std::size_t at, std::string_view mark) {
        return bytes.size() > at && bytes.substr(at).starts_with(mark);
    };
    const auto must_convert = [](const std::string& kind) {
        return "this is " + kind + "; convert it to PNG or JPEG";
    };
    if (has_at(0, "GIF8")) {
        return must_convert("a GIF");
    }
    if (has_at(8, "WEBP")) {
        return must_convert("a WebP image");
    }
    if (has_at(4, "ftyp")) {
        return must_convert("a HEIF or AVIF image");
    }
    if (bytes.substr(0, 1000).find("<svg") != std::string_view::npos) {
        return must_convert("an SVG");
    }
    return bytes.empty() ? "the image is empty" : "this is not a PNG or JPEG image";
}

} // namespace

std::shared_ptr<const scene::Bitmap> decode_image(std::string_view bytes, const Limits& limits,
                                                  const std::string& place) {
    if (bytes.starts_with("\x89PNG")) {
        return std::make_shared<const scene::Bitmap>(decode_png(bytes, limits, place));
    }
    if (bytes.starts_with("\xFF\xD8")) {
        return std::make_shared<const scene::Bitmap>(decode_jpeg(bytes, limits, place));
    }
    throw Error(unreadable_kind(bytes), place);
}

} // namespace legible::render
