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

/// Every kind of item, in Inter alone.
inline scene::Scene sampler() {
    std::vector<scene::Item> items;
    scene::Path slice;
    slice.arc({60, 60}, 45, -1.5, 2);
    slice.arc({60, 60}, 20, 2, -1.5);
    slice.close();
    items.emplace_back(scene::Shape{slice, palette[1], {black, 1}});
    items.emplace_back(scene::Rectangle{{120.3, 20, 150.6, 100}, palette[0]});
    items.emplace_back(scene::Rectangle{{150.6, 45, 180, 100}, faded(palette[2], 0.5)});
    items.emplace_back(scene::Rectangle{{190, 20, 240, 100}, palette[3], 8});
    items.emplace_back(scene::Rule{{10, 120.2}, {310, 120.2}, {black, 1, {4, 3}}});
    items.emplace_back(scene::Rule{{10, 168}, {310, 168}, {palette[2], 1}});
    for (int i = 0; i < 6; ++i) {
        const scene::Dot dot{20 + 24 * static_cast<float>(i), 140, 7,
                             palette.at(i % palette.size())};
        items.emplace_back(scene::Dots{{dot}, static_cast<Symbol>(i), {black, 0.75}});
    }
    const scene::Bitmap bitmap{2, 2, {0xFFFF0000, 0xFF00FF00, 0xFF0000FF, 0x80000000}};
    items.emplace_back(
        scene::Image{std::make_shared<scene::Bitmap>(bitmap), {250, 20, 290, 60}, false});
    scene::Text haloed = text_at({14, 161}, "Halo over a rule, 3x4 −1,250", {.size = 11});
    haloed.halo = white;
    items.emplace_back(haloed);
    items.emplace_back(
        text_at({190, 128}, "Two lines\nof bold", {.size = 14, .weight = FontWeight::bold}));
    scene::Text turned = text_at({298, 100}, "Upwards");
    turned.angle = -90;
    items.emplace_back(turned);
    scene::Scene scene = scene_of({320, 220}, std::move(items));
    const scene::Polyline line{{{0, 215}, {100, 170}, {180, 210}, {1e12, -1e11}}, {palette[0], 2}};
    scene.layers.push_back({{line}, Box{10, 182, 310, 215}});
    scene.title = "Sampler";
    return scene;
}

inline constexpr std::array many_scripts{
    "大阪", "广州",      "서울",     "ประเทศไทย", "น้ำที่",   "السلام عليكم", "תל אביב",
    "मुंबई",  "क्षत्रिय",    "தமிழ்நாடு", "ខ្មែរ",      "Αθήνα", "Hà Nội",       "👩‍👩‍👧",
    "🇳🇴",   "office 3x4"};

/// Each text on a line of its own.
inline scene::Scene list_of(const auto& texts) {
    std::vector<scene::Item> items;
    double y = 10;
    for (const auto& text : texts) {
        items.emplace_back(text_at({10, y}, text, {.size = 16}));
        y += 30;
    }
    return scene_of({320, y}, std::move(items));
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
