#include "spec/source_json.hpp"

#include "data/geojson.hpp"
#include "spec/data_json.hpp"

#include <legible/error.hpp>

namespace legible::spec {
namespace {

// RFC 4648, section 4, with padding optional and line breaks allowed.
std::string from_base64(std::string_view text) {
    constexpr std::string_view alphabet =
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    std::string bytes;
    unsigned bits = 0;
    unsigned bit_count = 0;
    for (const char letter : text.substr(0, text.find_last_not_of("=\r\n") + 1)) {
        const std::size_t value = alphabet.find(letter);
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

Shapes read_shape_source(const json::Node& source, const ParseOptions& options) {
    return source.value().string()
               ? read_shapes(file_named(source, options), options.limits)
               : data::shapes_from_json(source.value(), options.limits, source.path());
}

} // namespace legible::spec
