#include "render/svg_markup.hpp"

#include "render/encode_png.hpp"
#include "text/characters.hpp"

#include <fmt/core.h>

#include <array>
#include <charconv>

namespace legible::render {

std::string xml_text(std::string_view text) {
    std::string escaped;
    for (const char byte : typeset::plain_line(text)) {
        switch (byte) {
        case '&':
            escaped += "&amp;";
            break;
        case '<':
            escaped += "&lt;";
            break;
        case '>':
            escaped += "&gt;";
            break;
        case '"':
            escaped += "&quot;";
            break;
        default:
            escaped += byte;
        }
    }
    return escaped;
}

std::string svg_number(double number) {
    std::array<char, 32> digits{};
    const double rounded = std::round(number * 100) / 100 + 0.0; // The sum turns -0 into 0.
    return {digits.begin(),
            std::to_chars(digits.begin(), digits.end(), rounded, std::chars_format::fixed).ptr};
}

std::string svg_attribute(std::string_view name, double number) {
    return fmt::format(R"( {}="{}")", name, svg_number(number));
}

std::string svg_box(const Box& box) {
    return svg_attribute("x", box.x0) + svg_attribute("y", box.y0) +
           svg_attribute("width", box.width()) + svg_attribute("height", box.height());
}

std::string svg_paint(std::string_view name, Color color) {
    if (color.alpha == 0) {
        return fmt::format(R"( {}="none")", name);
    }
    const std::string paint = fmt::format(R"( {}="{}")", name, hex_of(color));
    return color.alpha == 255
               ? paint
               : fmt::format(R"({} {}-opacity="{:.3g}")", paint, name, color.alpha / 255.0);
}

std::string svg_stroke(const scene::Stroke& stroke) {
    if (stroke.color.alpha == 0) {
        return {};
    }
    std::string dashes;
    for (const double dash : stroke.dash) {
        dashes += (dashes.empty() ? "" : " ") + svg_number(dash);
    }
    return svg_paint("stroke", stroke.color) + svg_attribute("stroke-width", stroke.width) +
           (dashes.empty() ? "" : R"( stroke-linecap="butt" stroke-dasharray=")" + dashes + '"');
}

std::string svg_path(const scene::Path& path, Point origin, double scale) {
    std::string data;
    auto next = path.points.begin();
    for (const scene::Path::Verb verb : path.verbs) {
        data += "MLCZ"[static_cast<std::size_t>(verb)];
        for (std::size_t i = 0; i < scene::point_count(verb); ++i) {
            const Point point = origin + *next++ * scale;
            data += (i == 0 ? "" : " ") + svg_number(point.x) + " " + svg_number(point.y);
        }
    }
    return data;
}

std::string svg_image(const scene::Image& image) {
    return "<image" + svg_box(image.box) + R"( preserveAspectRatio="none")" +
           (image.smooth
                ? ""
                : R"( image-rendering="optimizeSpeed" style="image-rendering:pixelated")") +
           R"( xlink:href="data:image/png;base64,)" + base64(encode_png(*image.bitmap)) + "\"/>\n";
}

std::string base64(std::string_view bytes) {
    constexpr std::string_view digits =
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    std::string text;
    text.reserve(bytes.size() / 3 * 4 + 4);
    for (std::size_t at = 0; at < bytes.size(); at += 3) {
        const std::size_t count = std::min<std::size_t>(3, bytes.size() - at);
        std::size_t bits = 0;
        for (std::size_t i = 0; i < 3; ++i) {
            bits = bits << 8U | (i < count ? static_cast<unsigned char>(bytes[at + i]) : 0U);
        }
        for (std::size_t i = 0; i < 4; ++i) {
            text += i <= count ? digits[bits >> (18 - 6 * i) & 0x3FU] : '=';
        }
    }
    return text;
}

} // namespace legible::render
