#include "render/decode_png.hpp"

#include "support/byte_order.hpp"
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

/// Without compressed text and colour profiles, which we do not use. libpng inflates up to 8 MB for
/// each before it tells the picture's size, and keeps the text of a thousand of them.
std::string without_compressed_notes(std::string_view file) {
    constexpr std::size_t signature_bytes = 8;
    constexpr std::size_t framing_bytes = 12;
    std::string kept(file.substr(0, signature_bytes));
    kept.reserve(file.size());
    file.remove_prefix(kept.size());
    while (file.size() >= framing_bytes) {
        const std::string_view chunk = file.substr(0, framing_bytes + stored_number(file, 0, 4));
        const std::string_view type = chunk.substr(4, 4);
        if (type != "zTXt" && type != "iTXt" && type != "iCCP") {
            kept += chunk;
        }
        file.remove_prefix(chunk.size());
    }
    return kept.append(file);
}

} // namespace

scene::Bitmap decode_png(std::string_view bytes, const Limits& limits, const std::string& place) {
    const std::string file = without_compressed_notes(bytes);
    png_image image{};
    image.version = PNG_IMAGE_VERSION;
    const Handle<png_image, png_image_free> release(&image);
    const auto damaged = [&] {
        return Error("the PNG is damaged or cut short (" + printable(image.message) + ")", place);
    };
    if (png_image_begin_read_from_memory(&image, file.data(), file.size()) == 0) {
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
