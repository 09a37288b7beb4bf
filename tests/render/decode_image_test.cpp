#include "harness/errors.hpp"
#include "render/decode_image.hpp"
#include "render/viewers.hpp"
#include "support/handle.hpp"

#include <jpeglib.h>

namespace legible::testing {
namespace {

using namespace std::string_literals;

/// 32 × 16, in grey quarters that get lighter in reading order.
std::string quartered_jpeg(const std::string& exif = {}) {
    jpeg_compress_struct info{};
    jpeg_error_mgr errors{};
    info.err = jpeg_std_error(&errors);
    jpeg_CreateCompress(&info, JPEG_LIB_VERSION, sizeof info);
    unsigned char* bytes = nullptr;
    unsigned long size = 0;
    jpeg_mem_dest(&info, &bytes, &size);
    info.image_width = 32;
    info.image_height = 16;
    info.input_components = 1;
    info.in_color_space = JCS_GRAYSCALE;
    jpeg_set_defaults(&info);
    jpeg_start_compress(&info, TRUE);
    jpeg_write_marker(&info, JPEG_APP0 + 1, reinterpret_cast<const JOCTET*>(exif.data()),
                      exif.size());
    for (int y = 0; y < 16; ++y) {
        std::vector<JSAMPLE> samples(16, y < 8 ? 32 : 160);
        samples.resize(32, y < 8 ? 96 : 224);
        JSAMPROW row = samples.data();
        jpeg_write_scanlines(&info, &row, 1);
    }
    jpeg_finish_compress(&info);
    jpeg_destroy_compress(&info);
    const Handle<unsigned char, std::free> owned(bytes);
    return {reinterpret_cast<const char*>(bytes), size};
}

std::shared_ptr<const scene::Bitmap> decoded(std::string_view bytes, const Limits& limits = {}) {
    return render::decode_image(bytes, limits, "photo");
}

/// Which stored quarter is at each corner, in reading order.
std::string quarters_of(const scene::Bitmap& bitmap) {
    std::string quarters;
    const int bottom = (bitmap.height - 1) * bitmap.width;
    for (const int at : {0, bitmap.width - 1, bottom, bottom + bitmap.width - 1}) {
        quarters += static_cast<char>('a' + (bitmap.pixels.at(at) & 0xFFU) / 64);
    }
    return quarters;
}

} // namespace

TEST_CASE("a PNG's pixels come premultiplied") {
    const auto bitmap =
        decoded(write_png({3, 1, {rgb(0x102030), {200, 100, 0, 128}, {9, 9, 9, 0}}}));
    CHECK(bitmap->width == 3);
    CHECK(bitmap->pixels == std::vector<std::uint32_t>{0xFF102030, 0x80643200, 0});
}

TEST_CASE("a JPEG is turned upright, in both of EXIF's byte orders") {
    constexpr std::array expected{"abcd", "badc", "dcba", "cdab", "acbd", "cadb", "dbca", "bdac"};
    for (char turn = 1; turn <= 8; ++turn) {
        for (const std::string& tiff :
             {"MM\0*\0\0\0\x08\0\1\1\x12\0\3\0\0\0\1\0"s + turn + "\0\0"s,
              "II*\0\x08\0\0\0\1\0\x12\1\3\0\1\0\0\0"s + turn + "\0\0\0"s}) {
            const auto bitmap = decoded(quartered_jpeg("Exif\0\0"s + tiff));
            CHECK(quarters_of(*bitmap) == expected.at(turn - 1));
            CHECK(bitmap->width == (turn <= 4 ? 32 : 16));
        }
    }
    CHECK(quarters_of(*decoded(quartered_jpeg("Exif\0\0MM\0*\xFF\xFF\xFF\xFF"s))) == "abcd");
}

TEST_CASE("a JPEG's orientation is found behind a million other segments") {
    const std::string claims_many_entries = "\xFF\xE1\0\x12"s + "Exif\0\0MM\0*\0\0\0\x08\xFF\xFF"s;
    std::string segments;
    for (int i = 0; i < 1'000'000; ++i) {
        segments += claims_many_entries;
    }
    std::string file = quartered_jpeg("Exif\0\0MM\0*\0\0\0\x08\0\1\1\x12\0\3\0\0\0\1\0\3\0\0"s);
    CHECK(quarters_of(*decoded(file.insert(2, segments))) == "dcba");
}

TEST_CASE("an image over the limit is refused") {
    for (const std::string& file :
         {quartered_jpeg(), render::png(scene_of({32, 16}, {}), {}, {})}) {
        CHECK(decoded(file, {.image_pixels = 512})->height == 16);
        CHECK(error_of([&] { decoded(file, {.image_pixels = 511}); }) ==
              mentions("photo: 512 is over the limit \"image_pixels\""));
    }
}

TEST_CASE("an image that is cut short anywhere in its pixels is refused") {
    constexpr std::size_t png_trailer = 16;
    for (const std::string& file :
         {quartered_jpeg(), render::png(scene_of({32, 16}, {}), {}, {})}) {
        const std::size_t end = file.size() - (file[1] == 'P' ? png_trailer : 2);
        for (std::size_t size = 4; size < end; ++size) {
            CAPTURE(size);
            CHECK(error_of([&] { decoded(file.substr(0, size)); }) ==
                  mentions("damaged or cut short"));
        }
    }
}

TEST_CASE("a damaged image is decoded or refused, and nothing worse") {
    Random random(23);
    int refused = 0;
    for (int round = 0; round < 500; ++round) {
        std::string file = quartered_jpeg();
        file[2 + random.below(file.size() - 2)] = static_cast<char>(random.below(256));
        refused +=
            error_of([&] { decoded(file, {.image_pixels = 9999}); }) == mentions("photo: ") ? 1 : 0;
    }
    CHECK(refused > 50);
}

TEST_CASE("another kind of file is named") {
    CHECK(error_of([] { decoded("GIF89a"); }) == mentions("this is a GIF; convert it"));
    CHECK(error_of([] { decoded("RIFF....WEBP"); }) == mentions("WebP"));
    CHECK(error_of([] { decoded("<?xml?><svg>"); }) == mentions("an SVG"));
    CHECK(error_of([] { decoded("hello"); }) == mentions("not a PNG or JPEG"));
    CHECK(error_of([] { decoded(""); }) == mentions("empty"));
}

} // namespace legible::testing
