#include "render/decode_jpeg.hpp"

#include "support/byte_order.hpp"
#include "support/messages.hpp"

#include <legible/error.hpp>

#include <algorithm>
#include <array>
#include <csetjmp>
#include <cstdio>

// These need <cstdio> first, and this order.
// clang-format off
#include <jpeglib.h>
#include <jerror.h>
// clang-format on

namespace legible::render {
namespace {

constexpr int exif_marker = JPEG_APP0 + 1;
// Real progressive files have about ten. Each takes a pass over the whole picture.
constexpr int most_scans = 100;

/// EXIF's number from 1 to 8, read from the first directory of an APP1 segment; 0 if it has none.
std::size_t exif_orientation(std::string_view segment) {
    using namespace std::string_view_literals;
    if (!segment.starts_with("Exif\0\0"sv)) {
        return 0;
    }
    const std::string_view tiff = segment.substr(6);
    const std::endian order = tiff.starts_with("II") ? std::endian::little : std::endian::big;
    const auto number_at = [&](std::size_t at, std::size_t bytes) {
        return stored_number(tiff, at, bytes, order);
    };
    constexpr std::size_t entry_bytes = 12;
    constexpr std::size_t orientation_tag = 0x112;
    const std::size_t directory = number_at(4, 4);
    const std::size_t entries = std::min(number_at(directory, 2), tiff.size() / entry_bytes);
    for (std::size_t entry = 0; entry < entries; ++entry) {
        const std::size_t at = directory + 2 + entry_bytes * entry;
        if (number_at(at, 2) == orientation_tag) {
            return number_at(at + 8, 2);
        }
    }
    return 0;
}

/// How stored pixels are moved to stand upright: mirrored first, then transposed.
struct Uprighting {
    bool mirror_x = false;
    bool mirror_y = false;
    bool transpose = false;
};

Uprighting turn_for(std::size_t orientation) {
    const auto is = [&](auto... values) { return ((orientation == values) || ...); };
    return {is(2U, 3U, 7U, 8U), is(3U, 4U, 6U, 7U), is(5U, 6U, 7U, 8U)};
}

/// Photoshop, the source of CMYK files, stores the inks inverted.
std::uint32_t pixel_of(const JSAMPLE* samples, int components) {
    const std::uint32_t light = components == 4 ? samples[3] : 255U;
    const auto channel = [&](int index) { return samples[index] * light / 255; };
    return 0xFF000000U | channel(0) << 16U | channel(1) << 8U | channel(2);
}

class JpegReader {
public:
    explicit JpegReader(std::string place) : place_(std::move(place)) {
        info_.err = jpeg_std_error(&errors_);
        info_.client_data = this;
        errors_.error_exit = escape;
        errors_.emit_message = escape_if_pixels_are_lost;
        progress_.progress_monitor = escape_if_endless;
    }
    JpegReader(const JpegReader&) = delete;
    JpegReader& operator=(const JpegReader&) = delete;
    ~JpegReader() { jpeg_destroy_decompress(&info_); }

    /// Gives the number of pixels.
    std::size_t read_header(std::string_view bytes) {
        guarded([&] {
            jpeg_CreateDecompress(&info_, JPEG_LIB_VERSION, sizeof info_);
            info_.progress = &progress_;
            jpeg_mem_src(&info_, reinterpret_cast<const unsigned char*>(bytes.data()),
                         bytes.size());
            jpeg_set_marker_processor(&info_, exif_marker, note_orientation);
            jpeg_read_header(&info_, TRUE);
        });
        return std::size_t{info_.image_width} * info_.image_height;
    }

    scene::Bitmap read_pixels() {
        const Uprighting turn = turn_for(orientation_);
        info_.out_color_space = info_.num_components == 4 ? JCS_CMYK : JCS_RGB;
        guarded([&] { jpeg_start_decompress(&info_); });
        const std::size_t width = info_.output_width;
        const std::size_t height = info_.output_height;
        const auto components = static_cast<std::size_t>(info_.output_components);
        std::vector<std::uint32_t> pixels(width * height);
        std::vector<JSAMPLE> samples(width * components);
        for (std::size_t y = 0; y < height; ++y) {
            JSAMPROW row = samples.data();
            guarded([&] { jpeg_read_scanlines(&info_, &row, 1); });
            const std::size_t v = turn.mirror_y ? height - 1 - y : y;
            for (std::size_t x = 0; x < width; ++x) {
                const std::size_t u = turn.mirror_x ? width - 1 - x : x;
                pixels[turn.transpose ? u * height + v : v * width + u] =
                    pixel_of(&samples[x * components], info_.output_components);
            }
        }
        return {static_cast<int>(turn.transpose ? height : width),
                static_cast<int>(turn.transpose ? width : height), std::move(pixels)};
    }

private:
    /// libjpeg leaves by longjmp, so a step may own nothing that needs destroying.
    void guarded(const auto& step) {
        if (setjmp(escape_) != 0) {
            if (errors_.msg_code == JERR_OUT_OF_MEMORY) {
                throw std::bad_alloc();
            }
            std::array<char, JMSG_LENGTH_MAX> message{};
            errors_.format_message(reinterpret_cast<j_common_ptr>(&info_), message.data());
            throw Error("the JPEG is damaged or cut short (" + printable(message.data()) + ")",
                        place_);
        }
        step();
    }

    [[noreturn]] static void escape(j_common_ptr info) {
        std::longjmp(static_cast<JpegReader*>(info->client_data)->escape_, 1);
    }

    /// libjpeg only warns of these, and paints the rest grey.
    static void escape_if_pixels_are_lost(j_common_ptr info, int /*level*/) {
        const int code = info->err->msg_code;
        if (code == JWRN_JPEG_EOF || code == JWRN_HIT_MARKER || code == JWRN_HUFF_BAD_CODE ||
            code == JWRN_MUST_RESYNC) {
            escape(info);
        }
    }

    static void escape_if_endless(j_common_ptr info) {
        if (static_cast<JpegReader*>(info->client_data)->info_.input_scan_number > most_scans) {
            info->err->msg_code = JERR_BAD_PROG_SCRIPT;
            info->err->msg_parm.i[0] = most_scans;
            escape(info);
        }
    }

    /// Reads an APP1 segment where it lies. Before version 3.0.4, libjpeg-turbo's own saving of
    /// segments takes a time that grows with the square of their number.
    static boolean note_orientation(j_decompress_ptr info) {
        constexpr std::size_t length_bytes = 2;
        const std::string_view rest(reinterpret_cast<const char*>(info->src->next_input_byte),
                                    info->src->bytes_in_buffer);
        const std::size_t length = std::max(length_bytes, stored_number(rest, 0, length_bytes));
        std::size_t& orientation = static_cast<JpegReader*>(info->client_data)->orientation_;
        if (orientation == 0 && length <= rest.size()) {
            orientation = exif_orientation(rest.substr(length_bytes, length - length_bytes));
        }
        info->src->skip_input_data(info, static_cast<long>(length));
        return TRUE;
    }

    std::string place_;
    std::size_t orientation_ = 0;
    jpeg_decompress_struct info_{};
    jpeg_error_mgr errors_{};
    jpeg_progress_mgr progress_{};
    std::jmp_buf escape_{};
};

} // namespace

scene::Bitmap decode_jpeg(std::string_view bytes, const Limits& limits, const std::string& place) {
    JpegReader reader(place);
    check_limit(reader.read_header(bytes), limits.image_pixels, "image_pixels", place);
    return reader.read_pixels();
}

} // namespace legible::render
