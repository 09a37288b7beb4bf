#include "style/look.hpp"

#include "support/messages.hpp"

namespace legible {
namespace {

constexpr Allowed paddings{0, 1000};

// Petroff, "Accessible Color Sequences for Data Visualization" (2021; CC0): the cycle of ten, with
// its blue deepened until white text reads on it, and its greys moved back.
std::vector<Color> petroff_colors() {
    return {rgb(0x2b77c0), rgb(0xffa90e), rgb(0xbd1f01), rgb(0x832db6), rgb(0x94a4a2),
            rgb(0xa96b59), rgb(0xe76300), rgb(0xb9ac70), rgb(0x92dadd), rgb(0x717581)};
}

Look dark_look() {
    constexpr Color night = rgb(0x16181d);
    Look look{.background = night,
              .paper = night,
              .ink = rgb(0xececf0),
              .secondary_ink = rgb(0xa4a8b2),
              .grid = faded(rgb(0xffffff), 0.11),
              .axis = rgb(0x7c818c),
              .leader = rgb(0x858a95),
              .neutral = rgb(0x5d626c),
              .palette = petroff_colors()};
    for (Color& color : look.palette) {
        color = readable(color, night);
    }
    return look;
}

Look print_look() {
    Look look = light_look();
    look.ink = rgb(0x000000);
    look.secondary_ink = rgb(0x444444);
    look.neutral = rgb(0xe4e4e4);
    // Dark and light by turns, so that neighbours in a stack differ most.
    look.palette = {rgb(0x333333), rgb(0xa3a3a3), rgb(0x6b6b6b),
                    rgb(0xcccccc), rgb(0x000000), rgb(0x878787)};
    look.greys_only = true;
    return look;
}

Look named_look(ThemeBase base) {
    switch (base) {
    case ThemeBase::dark:
        return dark_look();
    case ThemeBase::print:
        return print_look();
    case ThemeBase::light:
    case ThemeBase::automatic:
        break;
    }
    return light_look();
}

/// A base is a set of colours: on a page, the font and sizes stay those of the page.
Look base_look(ThemeBase base, const Look& inherited) {
    if (base == ThemeBase::automatic) {
        return inherited;
    }
    Look look = named_look(base);
    look.font = inherited.font;
    for (const auto size : {&Look::font_size, &Look::title_size, &Look::subtitle_size,
                            &Look::line_width, &Look::dot_radius, &Look::padding}) {
        look.*size = inherited.*size;
    }
    return look;
}

void change(Color& color, const std::string& css, const std::string& key) {
    if (!css.empty()) {
        color = require_color(css, "theme." + key);
    }
}

void change(double& size, std::optional<double> given, Allowed allowed, const std::string& key) {
    if (given) {
        size = allowed.check(*given, "theme." + key);
    }
}

} // namespace

Look light_look() {
    return {.background = rgb(0xffffff),
            .paper = rgb(0xffffff),
            .ink = rgb(0x1d1d1f),
            .secondary_ink = rgb(0x666666),
            .grid = faded(rgb(0x000000), 0.09),
            .axis = rgb(0x8a8a8a),
            .leader = rgb(0x8f8f8f),
            .neutral = rgb(0xc4c4c4),
            .palette = petroff_colors()};
}

Look resolve_theme(const Theme& theme, const Look& inherited) {
    Look look = base_look(theme.base, inherited);
    change(look.background, theme.background, "background");
    look.paper = over(look.background, look.paper);
    // Default inks stay legible on a background of the user's own.
    look.ink = readable(look.ink, look.paper);
    look.secondary_ink = readable(look.secondary_ink, look.paper);
    change(look.ink, theme.ink, "ink");
    change(look.secondary_ink, theme.secondary_ink, "secondary_ink");
    change(look.grid, theme.grid, "grid");
    change(look.axis, theme.axis, "axis");
    change(look.leader, theme.leader, "leader");
    if (!theme.palette.empty()) {
        look.palette = require_colors(theme.palette, "theme.palette");
    }
    if (!theme.font.empty()) {
        look.font = theme.font;
    }
    change(look.font_size, theme.font_size, font_sizes, "font_size");
    change(look.title_size, theme.title_size, font_sizes, "title_size");
    change(look.subtitle_size, theme.subtitle_size, font_sizes, "subtitle_size");
    change(look.line_width, theme.line_width, line_widths, "line_width");
    change(look.dot_radius, theme.dot_radius, dot_radii, "dot_radius");
    change(look.padding, theme.padding, paddings, "padding");
    return look;
}

Color require_color(std::string_view css, const std::string& place) {
    if (const auto color = parse_color(css)) {
        return *color;
    }
    throw Error(in_quotes(css) + R"( is not a CSS colour, such as "teal" or "#3f90da")", place);
}

std::vector<Color> require_colors(const std::vector<std::string>& css, const std::string& place) {
    std::vector<Color> colors;
    colors.reserve(css.size());
    for (const std::string& each : css) {
        colors.push_back(require_color(each, fmt::format("{}[{}]", place, colors.size())));
    }
    return colors;
}

} // namespace legible
