#include "style/palette.hpp"
#include "style/resolved_theme.hpp"

#include <doctest/doctest.h>

#include <array>
#include <cmath>

namespace legible {
namespace {

/// CIELAB under D65: another space than the one in which the colours are chosen.
std::array<double, 3> cielab(Color color) {
    const double r = linear_light(color.red);
    const double g = linear_light(color.green);
    const double b = linear_light(color.blue);
    const auto f = [](double t) { return t > 0.008856 ? std::cbrt(t) : 7.787 * t + 16.0 / 116; };
    const double x = f((0.4124 * r + 0.3576 * g + 0.1805 * b) / 0.9505);
    const double y = f(0.2126 * r + 0.7152 * g + 0.0722 * b);
    const double z = f((0.0193 * r + 0.1192 * g + 0.9505 * b) / 1.089);
    return {116 * y - 16, 500 * (x - y), 200 * (y - z)};
}

double delta_e(Color a, Color b) {
    const auto [first, second] = std::pair(cielab(a), cielab(b));
    return std::hypot(first[0] - second[0], first[1] - second[1], first[2] - second[2]);
}

/// The least distance from a colour at `first` or later to any before it.
double closest_pair(std::span<const Color> colors, std::size_t first,
                    double (*measure)(Color, Color)) {
    double least = HUGE_VAL;
    for (std::size_t i = first; i < colors.size(); ++i) {
        for (std::size_t j = 0; j < i; ++j) {
            least = std::min(least, measure(colors[i], colors[j]));
        }
    }
    return least;
}

TEST_CASE("Oklab puts black 1 from white, and red at its published place") {
    CHECK(difference(rgb(0x000000), rgb(0xffffff)) == doctest::Approx(1));
    CHECK(difference(rgb(0x000000), rgb(0xff0000)) ==
          doctest::Approx(std::hypot(0.628, 0.2249, 0.1258)).epsilon(0.001));
    CHECK(are_confusable(rgb(0xff0000), rgb(0xbd1f01)));
    CHECK(!are_confusable(rgb(0x2b77c0), rgb(0xbd1f01)));
}

TEST_CASE("ten more colours are as distinct as the first ten, and show on the paper") {
    for (const ThemeBase base : {ThemeBase::light, ThemeBase::dark}) {
        const ResolvedTheme theme = resolve_theme({.base = base}, light_theme());
        std::vector<Color> colors = theme.palette;
        for (const Color color : distinct_colors(10, theme.palette, theme.paper)) {
            CHECK(contrast(color, theme.paper) >= 1.9);
            colors.push_back(color);
        }
        REQUIRE(colors.size() == 20);
        CHECK(closest_pair(colors, 10, difference) >= closest_pair(theme.palette, 1, difference));
        CHECK(closest_pair(colors, 10, difference) > 0.09);
        CHECK(closest_pair(colors, 10, delta_e) > 15);
    }
}

TEST_CASE("no colour comes twice among hundreds") {
    const std::vector<Color> colors = distinct_colors(250, {}, rgb(0xffffff));
    CHECK(colors.size() == 250);
    CHECK(closest_pair(colors, 1, difference) > 0.015);
}

} // namespace
} // namespace legible
