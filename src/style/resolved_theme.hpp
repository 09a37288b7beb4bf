#pragma once

#include "style/color.hpp"
#include "support/allowed.hpp"

#include <legible/theme.hpp>

#include <vector>

namespace legible {

inline constexpr Allowed font_sizes{1, 500};
inline constexpr Allowed line_widths{0.01, 100};
inline constexpr Allowed dot_radii{0.1, 1000};

/// A theme with every value settled.
struct ResolvedTheme {
    Color background;
    /// The opaque colour that text is taken to lie on, even when the background is transparent.
    Color paper;
    Color ink;
    Color secondary_ink;
    Color grid;
    Color axis;
    Color leader;
    /// For rows without a colour value, and merged slices.
    Color neutral;
    std::vector<Color> palette;
    /// Whether more colours may be made for more series. Greys, and a user's colours, repeat.
    bool palette_can_grow = true;
    bool greys_only = false;
    std::string font{};
    double font_size = 12;
    double title_size = 20;
    double subtitle_size = 14;
    double line_width = 2;
    double dot_radius = 3.5;
    double padding = 16;

    /// Ticks, labels and the caption.
    double small_size() const { return font_size * 11 / 12; }
    /// For what a highlight leaves out: enough ink for a thin line to show, and no more.
    Color muted() const { return mixed(paper, ink, 0.25); }
    /// A halo in a guessed colour would show as a blot on a transparent background.
    Color halo() const { return background.alpha == 255 ? background : transparent; }
};

ResolvedTheme light_theme();

/// The theme's base, or `inherited` when it names none, with the theme's changes.
ResolvedTheme resolve_theme(const Theme& options, const ResolvedTheme& inherited);

/// Throws an Error at `place` for text that is no CSS colour.
Color require_color(std::string_view css, const std::string& place);
std::vector<Color> require_colors(const std::vector<std::string>& css, const std::string& place);

} // namespace legible
