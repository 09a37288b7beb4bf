#include "render/decode_image.hpp"

#include "render/decode_jpeg.hpp"
#include "render/decode_png.hpp"

#include <legible/error.hpp>

namespace legible::render {
namespace {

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
