#pragma once

#include "harness/random.hpp"
#include "scene/scene.hpp"
#include "text/shaper.hpp"

#include <array>
#include <string>

// Scenes for the tests and benchmarks of the back ends.
namespace legible::testing {

inline constexpr Color white = rgb(0xFFFFFF);
inline constexpr Color black = rgb(0x000000);
inline constexpr std::array palette{rgb(0x5790FC), rgb(0xF89C20), rgb(0xE42536), rgb(0x964A8B)};

inline scene::Scene scene_of(Size size, std::vector<scene::Item> items, Color background = white) {
    return {size, background, "", "", {{std::move(items)}}};
}

inline scene::Text text_at(Point origin, std::string_view words,
                           const typeset::TextStyle& style = {},
                           const typeset::Wrapping& wrapping = {}) {
    return {typeset::Shaper(Fonts(), {}).shape(words, style, wrapping), origin, rgb(0x222222)};
}

/// A grid with ticks, a title, and dots that each have a haloed label.
inline scene::Scene labelled_dots(Size size, std::size_t count) {
    constexpr std::array names{"Norway",  "Trinidad and Tobago", "Bangladesh", "Côte d'Ivoire",
                               "Jamaica", "United Kingdom",      "Zimbabwe",   "Equatorial Guinea",
                               "Qatar",   "Kyrgyz Republic",     "Mexico",     "Sweden",
                               "Fiji"};
    typeset::Shaper shaper(Fonts(), {});
    const Box plot{50, 60, size.width - 20, size.height - 36};
    const scene::Stroke grid{faded(black, 0.1)};
    std::vector<scene::Item> items;
    const auto write = [&](std::string_view words, Point at, const typeset::TextStyle& style,
                           Color color, Color halo) {
        items.emplace_back(scene::Text{shaper.shape(words, style), at, color, {}, 0, halo});
    };
    const auto tick = [&](int value, Point at) {
        write(std::to_string(value), at, {.size = 11, .tabular = true}, rgb(0x666666), transparent);
    };
    write("Health and wealth", {16, 14}, {.size = 20, .weight = FontWeight::bold}, black,
          transparent);
    for (int step = 0; step * 80 < plot.width(); ++step) {
        const double x = plot.x0 + step * 80;
        items.emplace_back(scene::Rule{{x, plot.y0}, {x, plot.y1}, grid});
        tick(step * 125, {x - 8, plot.y1 + 6});
    }
    for (int step = 0; step * 40 < plot.height(); ++step) {
        const double y = plot.y1 - step * 40;
        items.emplace_back(scene::Rule{{plot.x0, y}, {plot.x1, y}, grid});
        tick(step * 5, {26, y - 7});
    }

    Random random(1);
    const auto columns = static_cast<std::size_t>(plot.width() / 125);
    const std::size_t rows = (count + columns - 1) / columns;
    const double row_height = plot.height() / static_cast<double>(rows);
    scene::Dots dots{{}, Symbol::circle, {white, 0.75}};
    for (std::size_t i = 0; i < count; ++i) {
        const std::size_t row = i / columns;
        const Point at{plot.x0 + static_cast<double>(i % columns) * 125 + random.uniform(5, 15),
                       plot.y0 +
                           (static_cast<double>(row) + random.uniform(0.3, 0.7)) * row_height};
        dots.dots.push_back({static_cast<float>(at.x), static_cast<float>(at.y), 3.5,
                             palette.at(i % palette.size())});
        write(names.at(i % names.size()), at + Point{6, -6.6}, {.size = 11}, rgb(0x222222), white);
    }
    items.emplace_back(std::move(dots));
    return scene_of(size, std::move(items));
}

inline scene::Dots cloud(std::size_t count, Size size, float radius) {
    Random random(2);
    scene::Dots dots;
    for (std::size_t i = 0; i < count; ++i) {
        dots.dots.push_back({static_cast<float>(random.normal(size.width / 2, size.width / 8)),
                             static_cast<float>(random.normal(size.height / 2, size.height / 8)),
                             radius, faded(palette[0], 0.1)});
    }
    return dots;
}

inline scene::Polyline noisy_line(std::size_t count, Size size, double noise) {
    Random random(3);
    scene::Polyline line{{}, {palette[0], 2}};
    for (std::size_t i = 0; i < count; ++i) {
        const double along = static_cast<double>(i) / static_cast<double>(count);
        line.points.push_back(
            {size.width * (0.05 + 0.9 * along),
             random.normal(size.height * (0.5 + 0.2 * std::sin(9 * along)), noise)});
    }
    return line;
}

} // namespace legible::testing
