#include "style/color.hpp"

#include "style/color_names.hpp"
#include "support/utf8.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <cmath>

namespace legible {
namespace {

constexpr double text_contrast = 4.5; // WCAG level AA, for small text.

std::uint8_t to_byte(double value) {
    return static_cast<std::uint8_t>(std::lround(std::clamp(value, 0.0, 255.0)));
}

std::optional<Color> parse_hex(std::string_view digits) {
    const std::size_t size = digits.size();
    if (size != 3 && size != 4 && size != 6 && size != 8) {
        return std::nullopt;
    }
    const std::size_t width = size < 6 ? 1 : 2;
    std::array<std::uint8_t, 4> parts{0, 0, 0, 255};
    for (std::size_t i = 0; i * width < size; ++i) {
        const std::string_view part = digits.substr(i * width, width);
        if (std::from_chars(part.begin(), part.end(), parts[i], 16).ptr != part.end()) {
            return std::nullopt;
        }
        parts[i] = static_cast<std::uint8_t>(width == 1 ? parts[i] * 17 : parts[i]);
    }
    return Color{parts[0], parts[1], parts[2], parts[3]};
}

std::optional<Color> parse_arguments(std::string_view text) {
    std::array<std::uint8_t, 4> parts{0, 0, 0, 255};
    std::size_t count = 0;
    for (; count < parts.size(); ++count) {
        text.remove_prefix(std::min(text.find_first_not_of(" ,/"), text.size()));
        double value = 0;
        const auto [rest, error] = std::from_chars(text.begin(), text.end(), value);
        if (error != std::errc() || !std::isfinite(value)) {
            break;
        }
        text = {rest, text.end()};
        if (text.starts_with('%')) {
            text.remove_prefix(1);
            value = value * 255 / 100;
        } else if (count == 3) {
            value *= 255;
        }
        parts[count] = to_byte(value);
    }
    text.remove_prefix(std::min(text.find_first_not_of(' '), text.size()));
    if (count < 3 || text != ")") {
        return std::nullopt;
    }
    return Color{parts[0], parts[1], parts[2], parts[3]};
}

double luminance(Color color) {
    return 0.2126 * linear_light(color.red) + 0.7152 * linear_light(color.green) +
           0.0722 * linear_light(color.blue);
}

} // namespace

std::optional<Color> parse_color(std::string_view css) {
    const std::string lower = ascii_lowercase(css);
    const std::string_view text = lower;
    if (text.starts_with('#')) {
        return parse_hex(text.substr(1));
    }
    if (text.starts_with("rgb(") || text.starts_with("rgba(")) {
        return parse_arguments(text.substr(text.find('(') + 1));
    }
    if (text == "transparent" || text == "none") {
        return transparent;
    }
    const auto* named = std::ranges::find(css_color_names, text, &NamedColor::name);
    return named == css_color_names.end() ? std::nullopt : std::optional(rgb(named->hex));
}

std::string hex_of(Color color) {
    return fmt::format("#{:02x}{:02x}{:02x}", color.red, color.green, color.blue);
}

Color faded(Color color, double opacity) {
    color.alpha = to_byte(color.alpha * opacity);
    return color;
}

Color mixed(Color a, Color b, double fraction) {
    const auto part = [&](std::uint8_t from, std::uint8_t to) {
        return to_byte(from + (to - from) * fraction);
    };
    return {part(a.red, b.red), part(a.green, b.green), part(a.blue, b.blue),
            part(a.alpha, b.alpha)};
}

Color over(Color top, Color bottom) {
    return mixed(bottom, {top.red, top.green, top.blue}, top.alpha / 255.0);
}

double linear_light(std::uint8_t part) {
    const double value = part / 255.0;
    return value <= 0.04045 ? value / 12.92 : std::pow((value + 0.055) / 1.055, 2.4);
}

double contrast(Color a, Color b) {
    const double first = luminance(a) + 0.05;
    const double second = luminance(b) + 0.05;
    return std::max(first, second) / std::min(first, second);
}

Color readable(Color color, Color background) {
    constexpr int steps = 25;
    color.alpha = 255;
    const Color extreme = ink_on(background);
    for (int step = 0; step < steps; ++step) {
        const Color candidate = mixed(color, extreme, static_cast<double>(step) / steps);
        if (contrast(candidate, background) >= text_contrast) {
            return candidate;
        }
    }
    return extreme;
}

Color ink_on(Color background) {
    constexpr Color white = rgb(0xffffff);
    return contrast(white, background) >= text_contrast ? white : rgb(0x000000);
}

} // namespace legible
