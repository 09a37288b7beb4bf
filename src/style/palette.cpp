// More colours for a palette, by farthest-point sampling (the method of Glasbey et al., "Colour
// displays for categorical images", 2007). Of a grid of colours that show on the paper and are not
// garish, the next is always the one farthest from its nearest among those in use. Distances are in
// Ottosson's Oklab (2020), where they follow what the eye sees.
#include "style/palette.hpp"

#include <algorithm>
#include <cmath>

namespace legible {
namespace {

/// Two shades that go by one name, such as pure red and brick red, are closer than this.
constexpr double least_clear_difference = 0.15;
/// The step between the grid's values of red, green and blue; 255 is a multiple.
constexpr int grid_step = 17;
/// Below the first a colour looks like the grey of missing values, and above the second it glares.
constexpr double least_chroma = 0.06;
constexpr double most_chroma = 0.19;
/// A thin line needs the first against the paper. Past the second, a colour looks like ink.
constexpr double least_contrast = 1.9;
constexpr double most_contrast = 10;
/// On dark paper, dark colours fade sooner than their contrast says.
constexpr double least_contrast_on_dark = 3.5;
/// Differences from red to green count for less, since many readers hardly see them.
constexpr double red_green_weight = 0.7;

struct Oklab {
    double lightness = 0;
    double red_green = 0;
    double yellow_blue = 0;
};

Oklab to_oklab(Color color) {
    const double r = linear_light(color.red);
    const double g = linear_light(color.green);
    const double b = linear_light(color.blue);
    const double l = std::cbrt(0.4122214708 * r + 0.5363325363 * g + 0.0514459929 * b);
    const double m = std::cbrt(0.2119034982 * r + 0.6806995451 * g + 0.1073969566 * b);
    const double s = std::cbrt(0.0883024619 * r + 0.2817188376 * g + 0.6299787005 * b);
    return {0.2104542553 * l + 0.7936177850 * m - 0.0040720468 * s,
            1.9779984951 * l - 2.4285922050 * m + 0.4505937099 * s,
            0.0259040371 * l + 0.7827717662 * m - 0.8086757660 * s};
}

double squared_distance(const Oklab& a, const Oklab& b, double red_green_share) {
    const double lightness = a.lightness - b.lightness;
    const double red_green = (a.red_green - b.red_green) * red_green_share;
    const double yellow_blue = a.yellow_blue - b.yellow_blue;
    return lightness * lightness + red_green * red_green + yellow_blue * yellow_blue;
}

struct GridColor {
    Color color;
    Oklab position;
    /// Squared, to the nearest colour in use.
    double clearance = HUGE_VAL;
};

std::vector<GridColor> colors_that_show_on(Color paper) {
    const bool is_dark = ink_on(paper) == rgb(0xffffff);
    const double least = is_dark ? least_contrast_on_dark : least_contrast;
    constexpr int steps = 255 / grid_step + 1;
    const auto part = [](int index) {
        return static_cast<std::uint8_t>(index % steps * grid_step);
    };
    std::vector<GridColor> grid;
    for (int i = 0; i < steps * steps * steps; ++i) {
        const Color color{part(i), part(i / steps), part(i / steps / steps)};
        const Oklab position = to_oklab(color);
        const double chroma = std::hypot(position.red_green, position.yellow_blue);
        if (chroma < least_chroma || chroma > most_chroma) {
            continue;
        }
        if (const double ratio = contrast(color, paper); ratio >= least && ratio <= most_contrast) {
            grid.push_back({color, position});
        }
    }
    return grid;
}

} // namespace

double difference(Color a, Color b) {
    return std::sqrt(squared_distance(to_oklab(a), to_oklab(b), 1));
}

bool are_confusable(Color a, Color b) {
    return difference(a, b) < least_clear_difference;
}

std::vector<Color> distinct_colors(std::size_t count, std::span<const Color> taken, Color paper) {
    std::vector<GridColor> grid = colors_that_show_on(paper);
    const auto keep_away_from = [&](Color color) {
        const Oklab position = to_oklab(color);
        for (GridColor& each : grid) {
            each.clearance = std::min(each.clearance,
                                      squared_distance(each.position, position, red_green_weight));
        }
    };
    std::ranges::for_each(taken, keep_away_from);
    std::vector<Color> colors;
    while (colors.size() < std::min(count, grid.size())) {
        colors.push_back(std::ranges::max_element(grid, {}, &GridColor::clearance)->color);
        keep_away_from(colors.back());
    }
    return colors;
}

} // namespace legible
