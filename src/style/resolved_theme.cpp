#include "style/resolved_theme.hpp"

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

ResolvedTheme dark_theme() {
    constexpr Color night = rgb(0x16181d);
    ResolvedTheme theme{.background = night,
                        .paper = night,
                        .ink = rgb(0xececf0),
                        .secondary_ink = rgb(0xa4a8b2),
                        .grid = faded(rgb(0xffffff), 0.11),
                        .axis = rgb(0x7c818c),
                        .leader = rgb(0x858a95),
                        .neutral = rgb(0x5d626c),
                        .palette = petroff_colors()};
    for (Color& color : theme.palette) {
        color = readable(color, night);
    }
    return theme;
}

ResolvedTheme print_theme() {
    ResolvedTheme theme = light_theme();
    theme.ink = rgb(0x000000);
    theme.secondary_ink = rgb(0x444444);
    theme.neutral = rgb(0xe4e4e4);
    // Dark and light by turns, so that neighbours in a stack differ most.
    theme.palette = {rgb(0x333333), rgb(0xa3a3a3), rgb(0x6b6b6b),
                     rgb(0xcccccc), rgb(0x000000), rgb(0x878787)};
    theme.palette_can_grow = false;
    theme.greys_only = true;
    return theme;
}

ResolvedTheme named_theme(ThemeBase base) {
    switch (base) {
    case ThemeBase::dark:
        return dark_theme();
    case ThemeBase::print:
        return print_theme();
    case ThemeBase::light:
    case ThemeBase::automatic:
        break;
    }
    return light_theme();
}

/// A base is a set of colours: on a page, the font and sizes stay those of the page.
ResolvedTheme base_theme(ThemeBase base, const ResolvedTheme& inherited) {
    if (base == ThemeBase::automatic) {
        return inherited;
    }
    ResolvedTheme theme = named_theme(base);
    theme.font = inherited.font;
    for (const auto size :
         {&ResolvedTheme::font_size, &ResolvedTheme::title_size, &ResolvedTheme::subtitle_size,
          &ResolvedTheme::line_width, &ResolvedTheme::dot_radius, &ResolvedTheme::padding}) {
        theme.*size = inherited.*size;
    }
    return theme;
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

ResolvedTheme light_theme() {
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

ResolvedTheme resolve_theme(const Theme& options, const ResolvedTheme& inherited) {
    ResolvedTheme theme = base_theme(options.base, inherited);
    change(theme.background, options.background, "background");
    theme.paper = over(theme.background, theme.paper);
    // Default inks stay legible on a background of the user's own.
    theme.ink = readable(theme.ink, theme.paper);
    theme.secondary_ink = readable(theme.secondary_ink, theme.paper);
    change(theme.ink, options.ink, "ink");
    change(theme.secondary_ink, options.secondary_ink, "secondary_ink");
    change(theme.grid, options.grid, "grid");
    change(theme.axis, options.axis, "axis");
    change(theme.leader, options.leader, "leader");
    if (!options.palette.empty()) {
        theme.palette = require_colors(options.palette, "theme.palette");
        theme.palette_can_grow = false;
    }
    if (!options.font.empty()) {
        theme.font = options.font;
    }
    change(theme.font_size, options.font_size, font_sizes, "font_size");
    change(theme.title_size, options.title_size, font_sizes, "title_size");
    change(theme.subtitle_size, options.subtitle_size, font_sizes, "subtitle_size");
    change(theme.line_width, options.line_width, line_widths, "line_width");
    change(theme.dot_radius, options.dot_radius, dot_radii, "dot_radius");
    change(theme.padding, options.padding, paddings, "padding");
    return theme;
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
