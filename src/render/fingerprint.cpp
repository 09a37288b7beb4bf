#include "render/fingerprint.hpp"

#include <fmt/core.h>
#include <libdeflate.h>

namespace legible::render {

std::string fingerprint(std::string_view bytes) {
    return fmt::format("{:08x}{:08x}", libdeflate_crc32(0, bytes.data(), bytes.size()),
                       libdeflate_adler32(1, bytes.data(), bytes.size()));
}

std::string fingerprint(const scene::Image& image) {
    const std::vector<std::uint32_t>& pixels = image.bitmap->pixels;
    const std::string_view bytes(reinterpret_cast<const char*>(pixels.data()),
                                 pixels.size() * sizeof pixels[0]);
    return fmt::format("{}-{}{}", fingerprint(bytes), image.bitmap->width,
                       image.smooth ? "" : "-sharp");
}

} // namespace legible::render
