#include "render/encode_png.hpp"

#include "render/deflate.hpp"
#include "render/device.hpp"

#include <libdeflate.h>

#include <bit>
#include <cstring>
#include <span>

namespace legible::render {
namespace {

constexpr double css_pixels_per_metre = 96 / 0.0254;

std::string big_endian(std::size_t number) {
    return {static_cast<char>(number >> 24U), static_cast<char>(number >> 16U),
            static_cast<char>(number >> 8U), static_cast<char>(number)};
}

void append_chunk(std::string& file, std::string_view type, std::string_view data) {
    file += big_endian(data.size());
    const std::size_t start = file.size();
    file.append(type).append(data);
    file += big_endian(libdeflate_crc32(0, &file[start], file.size() - start));
}

/// The 0xRRGGBBAA of a premultiplied 0xAARRGGBB.
std::uint32_t straight(std::uint32_t pixel) {
    const std::uint32_t alpha = pixel >> 24U;
    if (alpha == 0 || alpha == 255) {
        return std::rotl(pixel, 8);
    }
    const auto channel = [&](unsigned shift) {
        return std::min(255U, ((pixel >> shift & 0xFFU) * 255 + alpha / 2) / alpha) << (shift + 8);
    };
    return channel(16) | channel(8) | channel(0) | alpha;
}

void store_big_endian(unsigned char* to, std::uint32_t word) {
    word = std::endian::native == std::endian::little ? __builtin_bswap32(word) : word;
    std::memcpy(to, &word, sizeof word);
}

/// Rewrites the pixels as PNG's rows, in place: writing starts in the spare pixels before the first
/// row, and never catches up with reading. Unfiltered rows suit charts best, in size and in time.
std::span<const unsigned char> as_rows(Raster& raster, Alpha alpha, const std::stop_token& stop) {
    auto* const start = reinterpret_cast<unsigned char*>(raster.row(0) - 2);
    unsigned char* next = start;
    for (int y = 0; y < raster.height(); ++y) {
        throw_if_cancelled(stop);
        *next++ = 0;
        const std::span<const std::uint32_t> pixels(raster.row(y),
                                                    static_cast<std::size_t>(raster.width()));
        if (alpha == Alpha::kept) {
            for (const std::uint32_t pixel : pixels) {
                store_big_endian(next, straight(pixel));
                next += 4;
            }
            continue;
        }
#pragma GCC unroll 8
        for (const std::uint32_t pixel : pixels) {
            store_big_endian(next, pixel << 8U);
            next += 3;
        }
    }
    return {start, next};
}

void append_pixels(std::string& file, std::string_view packed) {
    constexpr std::size_t longest_chunk = std::size_t{1} << 30U;
    constexpr std::size_t room_for_framing = 100;
    file.reserve(file.size() + packed.size() + room_for_framing);
    for (std::size_t at = 0; at < packed.size(); at += longest_chunk) {
        append_chunk(file, "IDAT", packed.substr(at, longest_chunk));
    }
}

} // namespace

std::string encode_png(Raster& raster, Alpha alpha, double scale, const std::stop_token& stop) {
    const char color_type = alpha == Alpha::kept ? 6 : 2;
    std::string file = "\x89PNG\r\n\x1A\n";
    append_chunk(file, "IHDR",
                 big_endian(static_cast<std::size_t>(raster.width())) +
                     big_endian(static_cast<std::size_t>(raster.height())) +
                     std::string{8, color_type, 0, 0, 0});
    const std::string density =
        big_endian(static_cast<std::size_t>(std::lround(scale * css_pixels_per_metre)));
    append_chunk(file, "pHYs", density + density + '\1');
    const std::size_t pixel_size = alpha == Alpha::kept ? 4 : 3;
    const RowLayout layout{pixel_size, 1 + pixel_size * static_cast<std::size_t>(raster.width())};
    append_pixels(file, deflate_rows(as_rows(raster, alpha, stop), layout, stop));
    append_chunk(file, "IEND", "");
    return file;
}

std::string encode_png(const scene::Bitmap& bitmap) {
    Raster raster(bitmap.width, bitmap.height);
    for (int y = 0; y < bitmap.height; ++y) {
        std::copy_n(bitmap.pixels.begin() + std::ptrdiff_t{y} * bitmap.width, bitmap.width,
                    raster.row(y));
    }
    const bool opaque =
        std::ranges::all_of(bitmap.pixels, [](std::uint32_t pixel) { return pixel >> 24U == 255; });
    return encode_png(raster, opaque ? Alpha::none : Alpha::kept, 1);
}

} // namespace legible::render
