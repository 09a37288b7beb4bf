#include "render/decode_jpeg.hpp"

#include "support/messages.hpp"

#include <legible/error.hpp>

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
    const auto number_at = [&](std::size_t at, std::size_t bytes) {
        std::size_t number = 0;
        for (std::size_t i = 0; i < bytes && at + bytes <= tiff.size(); ++i) {
            const std::size_t byte = tiff.starts_with("II") ? at + bytes - 1 - i : at + i;
            number = number << 8U | static_cast<unsigned char>(tiff[byte]);
        }
        return number;
    };
    constexpr std::size_t orientation_tag = 0x112;
    const std::size_t directory = number_at(4, 4);
    for (std::size_t entry = 0; entry < number_at(directory, 2); ++entry) {
        const std::size_t at = directory + 2 + 12 * entry;
        if (number_at(at, 2) == orientation_tag) {
            return number_at(at + 8, 2);
        }
    }
    return 0;
}

/// How stored pixels are moved to stand upright: mirrored first, then transposed.
struct Turn {
    bool mirror_x = false;
    bool mirror_y = false;
    bool transpose = false;
};

Turn turn_for(std::size_t orientation) {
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
            jpeg_save_markers(&info_, exif_marker, 0xFFFF);
            jpeg_read_header(&info_, TRUE);
        });
        return std::size_t{info_.image_width} * info_.image_height;
    }

    scene::Bitmap read_pixels() {
        const Turn turn = turn_for(orientation());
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

    std::size_t orientation() const {
        for (jpeg_saved_marker_ptr marker = info_.marker_list; marker; marker = marker->next) {
            const auto* data = reinterpret_cast<const char*>(marker->data);
            if (const std::size_t found = exif_orientation({data, marker->data_length});
                found > 0) {
                return found;
            }
        }
        return 1;
    }

    std::string place_;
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
