#include "harness/errors.hpp"
#include "harness/random.hpp"
#include "style/ramp.hpp"
#include "style/resolved_theme.hpp"

namespace legible {
namespace {

TEST_CASE("CSS colours are read in each notation") {
    CHECK(parse_color("RebeccaPurple") == rgb(0x663399));
    CHECK(parse_color("#f80") == rgb(0xff8800));
    CHECK(parse_color("#11223344") == Color{0x11, 0x22, 0x33, 0x44});
    CHECK(parse_color("rgba(10, 20, 30, 0.5)") == Color{10, 20, 30, 128});
    CHECK(parse_color("rgb(100% 0% 0% / 20%)") == Color{255, 0, 0, 51});
    for (const char* wrong :
         {"", "#12", "#ggg", "rgb(1,2)", "rgb(1,2,3", "rgb(nan,0,0)", "blurple"}) {
        CHECK_FALSE(parse_color(wrong));
    }
}

TEST_CASE("contrast follows WCAG") {
    CHECK(contrast(rgb(0x000000), rgb(0xffffff)) == doctest::Approx(21));
    CHECK(contrast(rgb(0x767676), rgb(0xffffff)) == doctest::Approx(4.54).epsilon(0.002));
}

TEST_CASE("text can be made to read on any background") {
    testing::Random random(1);
    const auto any_color = [&] { return rgb(static_cast<std::uint32_t>(random.below(1U << 24U))); };
    for (int round = 0; round < 500; ++round) {
        const Color ground = any_color();
        CHECK(contrast(readable(any_color(), ground), ground) >= 4.5);
        CHECK(contrast(ink_on(ground), ground) >= 4.5);
    }
}

TEST_CASE("a theme changes its base value by value") {
    const ResolvedTheme theme =
        resolve_theme({.base = ThemeBase::dark, .grid = "red", .font_size = 16}, light_theme());
    CHECK(theme.grid == rgb(0xff0000));
    CHECK(theme.font_size == 16);
    CHECK(contrast(theme.background, rgb(0x000000)) < 1.5);
    CHECK(resolve_theme({.background = "transparent"}, light_theme()).paper == rgb(0xffffff));
    CHECK(testing::error_of([] { resolve_theme({.palette = {"red", "bleu"}}, light_theme()); }) ==
          testing::mentions("theme.palette[1]: \"bleu\""));
}

TEST_CASE("a ramp holds its ends") {
    const std::vector<Color> stops{rgb(0x000000), rgb(0x0000c8)};
    CHECK(color_along(stops, -1) == stops.front());
    CHECK(color_along(stops, 0.25) == rgb(0x000032));
    CHECK(color_along(stops, 2) == stops.back());
}

} // namespace
} // namespace legible
