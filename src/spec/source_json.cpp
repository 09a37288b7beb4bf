#include "spec/source_json.hpp"

#include "data/features.hpp"
#include "mark/image_contents.hpp"
#include "spec/data_json.hpp"
#include "support/byte_order.hpp"

#include <legible/error.hpp>

namespace legible::spec {
namespace {

// RFC 4648, section 4.
constexpr std::string_view base64_alphabet =
    "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

std::string to_base64(std::string_view bytes) {
    std::string text;
    for (std::size_t at = 0; at < bytes.size(); at += 3) {
        std::string group(bytes.substr(at, 3));
        const std::size_t letters = group.size() + 1;
        group.resize(3);
        const std::size_t bits = stored_number(group, 0, 3);
        for (std::size_t i = 0; i < 4; ++i) {
            text += i < letters ? base64_alphabet[(bits >> (18 - 6 * i)) % 64] : '=';
        }
    }
    return text;
}

/// Padding is optional, and line breaks are allowed.
std::string from_base64(std::string_view text) {
    std::string bytes;
    unsigned bits = 0;
    unsigned bit_count = 0;
    for (const char letter : text.substr(0, text.find_last_not_of("=\r\n") + 1)) {
        const std::size_t value = base64_alphabet.find(letter);
        if (letter == '\r' || letter == '\n') {
            continue;
        }
        if (value == std::string_view::npos) {
            throw Error("the data: URI is not valid base64");
        }
        bits = bits << 6U | static_cast<unsigned>(value);
        bit_count += 6;
        if (bit_count >= 8) {
            bit_count -= 8;
            bytes += static_cast<char>(bits >> bit_count);
        }
    }
    return bytes;
}

} // namespace

Image read_image_source(const json::Node& source, const ParseOptions& options) {
    const std::string_view text = source.string();
    if (!text.starts_with("data:")) {
        return read_image(file_named(source, options), options.limits);
    }
    constexpr std::string_view marker = ";base64,";
    const std::size_t start = text.find(marker);
    if (start == std::string_view::npos) {
        source.fail(R"(a data: URI must be in base64, as in "data:image/png;base64,…")");
    }
    try {
        return parse_image(from_base64(text.substr(start + marker.size())), options.limits);
    } catch (const Error& error) {
        throw Error(error.cause(), source.path(), error.kind());
    }
}

json::Value encode_image_source(const Image& image) {
    const std::string& bytes = image.contents().file_bytes;
    const std::string kind = bytes.starts_with("\x89PNG") ? "png" : "jpeg";
    return {"data:image/" + kind + ";base64," + to_base64(bytes)};
}

Shapes read_shape_source(const json::Node& source, const ParseOptions& options) {
    return source.value().string()
               ? read_shapes(file_named(source, options), options.limits, options.stop)
               : data::shapes_from_json(source.value(), options.limits, source.path(),
                                        options.stop);
}

} // namespace legible::spec
