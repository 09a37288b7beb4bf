#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace legible {

/// sRGB, with alpha not premultiplied.
struct Color {
    std::uint8_t red = 0;
    std::uint8_t green = 0;
    std::uint8_t blue = 0;
    std::uint8_t alpha = 255;

    friend bool operator==(const Color&, const Color&) = default;
};

constexpr Color rgb(std::uint32_t hex) {
    return {static_cast<std::uint8_t>(hex >> 16U), static_cast<std::uint8_t>(hex >> 8U),
            static_cast<std::uint8_t>(hex)};
}

inline constexpr Color transparent{0, 0, 0, 0};

/// A CSS colour: a name, `#rgb`, `#rgba`, `#rrggbb`, `#rrggbbaa`, `rgb()` or `rgba()`.
std::optional<Color> parse_color(std::string_view css);

/// `#rrggbb`, without the alpha.
std::string hex_of(Color color);

/// The colour with its alpha multiplied by `opacity`.
Color faded(Color color, double opacity);

/// From `a` at 0 to `b` at 1.
Color mixed(Color a, Color b, double fraction);

/// What is seen when `top` is painted on the opaque `bottom`.
Color over(Color top, Color bottom);

/// The light that a red, green or blue part stands for, from 0 to 1.
double linear_light(std::uint8_t part);

/// WCAG 2 contrast ratio of two opaque colours, from 1 to 21.
double contrast(Color a, Color b);

/// The colour, darkened or lightened just enough to read as text on `background`.
Color readable(Color color, Color background);

/// Black or white ink, whichever reads better on `background`.
Color ink_on(Color background);

} // namespace legible
