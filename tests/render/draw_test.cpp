#include "harness/errors.hpp"
#include "render/viewers.hpp"

#include <limits>

namespace legible::testing {
namespace {

constexpr double infinite = std::numeric_limits<double>::infinity();
constexpr double not_a_number = std::numeric_limits<double>::quiet_NaN();

class WildScenes {
public:
    scene::Scene next() {
        scene::Path path;
        path.move_to(point());
        path.curve_to(point(), point(), point());
        path.arc(point(), number(), number(), number());
        path.close();
        scene::Text text = text_at(point(), "A😀");
        text.angle = number();
        text.shaped.font_size = random_.chance(0.2) ? number() : 12;
        text.halo = white;
        const scene::Dot dot{small_number(), small_number(), small_number(), black};
        const auto bitmap = std::make_shared<scene::Bitmap>(scene::Bitmap{2, 1, {0xFF000000, 0}});
        const double level = number();
        scene::Scene scene = scene_of(
            {60, 40},
            {scene::Shape{path, black, stroke()}, scene::Rectangle{box(), black, number()},
             scene::Rule{{number(), level}, {number(), level}, stroke()},
             scene::Polyline{{point(), point(), point()}, stroke()},
             scene::Dots{{dot}, Symbol::star, stroke()},
             scene::Dots{{dot}, Symbol::circle, stroke()},
             scene::Image{bitmap, box(), random_.chance(0.5)}, scene::Image{nullptr, box()}, text});
        scene.layers[0].clip = random_.chance(0.3) ? std::optional(box()) : std::nullopt;
        scene.layers.push_back({{scene::Rectangle{{0, 0, 2, 2}, palette[0]}}});
        return scene;
    }

private:
    double number() {
        constexpr std::array wild{0.0,  1e-300, -1e-9, 7e4,      9e6,       -9e6,
                                  1e30, -1e308, 1e308, infinite, -infinite, not_a_number};
        return random_.chance(0.25) ? wild.at(random_.below(wild.size())) : random_.uniform(-5, 60);
    }
    float small_number() { return static_cast<float>(std::clamp(number(), -1e38, 1e38)); }
    Point point() { return {number(), number()}; }
    Box box() { return {number(), number(), number(), number()}; }
    scene::Stroke stroke() {
        return {black, number(),
                random_.chance(0.5) ? std::vector{number(), number()} : std::vector<double>{}};
    }

    Random random_{13};
};

Picture picture_with(const scene::Item& item) {
    return picture_of(scene_of({40, 40}, {item}));
}

} // namespace

TEST_CASE("no number breaks a back end, or what is painted after it") {
    WildScenes scenes;
    for (int round = 0; round < 300; ++round) {
        CAPTURE(round);
        const scene::Scene scene = scenes.next();
        CHECK(picture_of(scene).at(0, 0) == palette[0]);
        CHECK(pdf_of(scene).ends_with("%%EOF\n"));
        const std::string svg = render::svg(scene, {});
        CHECK_FALSE((has_part(svg, "nan ") || has_part(svg, "nan\"") || has_part(svg, "inf\"")));
    }
}

TEST_CASE("what reaches far outside the canvas is clipped, not wrapped round") {
    const auto line = [](double reach) {
        return picture_with(scene::Polyline{{{10, 10}, {10 + 2 * reach, 10 + reach}}, {black, 2}});
    };
    const auto wedge = [](double reach) {
        return picture_with(
            scene::Shape{scene::polygon(std::array<Point, 3>{
                             {{10, 10}, {10 + reach, 10}, {10 + reach, 10 + reach}}}),
                         black});
    };
    for (const double reach : {1e7, 1e15, 1e200}) {
        CHECK(count_differing(line(reach), line(100), 16) == 0);
        CHECK(count_differing(wedge(reach), wedge(100), 16) == 0);
    }
    CHECK(picture_with(scene::Dots{{{20, 20, 1e9, black}}}).at(0, 39) == black);
    CHECK(picture_with(scene::Rectangle{{-infinite, 5, infinite, 9}, black}).at(39, 6) == black);
}

TEST_CASE("a point that is not a number is a gap, and a dash of zeros is solid") {
    const Picture gap = picture_with(
        scene::Polyline{{{5, 20}, {15, 20}, {20, not_a_number}, {25, 20}, {35, 20}}, {black, 2}});
    CHECK(gap.at(10, 20) == black);
    CHECK(gap.at(20, 20) == white);
    CHECK(gap.at(30, 20) == black);
    CHECK(picture_with(scene::Polyline{{{5, 20}, {35, 20}}, {black, 2, {0, 0}}}).at(20, 20) ==
          black);
}

TEST_CASE("a layer's clip holds for every way of painting") {
    const Size size{100, 100};
    scene::Text text = text_at({10, 30}, "Clipped text", {.size = 20});
    text.halo = black;
    for (const scene::Item& item : std::vector<scene::Item>{
             cloud(20, size, 9), cloud(900, size, 9), noisy_line(9, size, 9),
             noisy_line(900, size, 9), text, scene::Rectangle{{0, 0, 100, 100}, black}}) {
        scene::Scene scene = scene_of(size, {item});
        const Picture whole = picture_of(scene);
        scene.layers[0].clip = Box{30, 35, 60, 55};
        Picture expected = whole;
        for (int i = 0; i < 100 * 100; ++i) {
            const bool inside = i % 100 >= 30 && i % 100 < 60 && i / 100 >= 35 && i / 100 < 55;
            expected.pixels[i] = inside ? whole.pixels[i] : white;
        }
        CAPTURE(item.index());
        CHECK(count_differing(picture_of(scene), expected, 40) == 0);
    }
}

TEST_CASE("a large image is averaged down, and a magnified one is cut to what shows") {
    scene::Bitmap stripes{40'000, 2, {}};
    for (int i = 0; i < 80'000; ++i) {
        stripes.pixels.push_back(i % 2 == 0 ? 0xFF000000 : 0xFFFFFFFF);
    }
    const auto bitmap = std::make_shared<scene::Bitmap>(stripes);
    CHECK(difference(picture_with(scene::Image{bitmap, {0, 0, 40, 40}}).at(20, 20),
                     rgb(0x808080)) <= 2);
    CHECK(render::svg(scene_of({40, 40}, {scene::Image{bitmap, {0, 0, 40, 40}}}), {}).size() <
          2000);
    const Picture magnified =
        picture_with(scene::Image{bitmap, {-2e8 + 20, 0, 2e8 + 20, 40}, false});
    CHECK(magnified.at(19, 20) == white);
    CHECK(magnified.at(20, 20) == black);
}

TEST_CASE("every back end refuses an impossible canvas, and stops when it is told to") {
    for (const double width : {0.0, -5.0, not_a_number}) {
        const scene::Scene scene = scene_of({width, 10}, {});
        CHECK(error_of([&] { picture_of(scene); }) == mentions("each side of a canvas"));
        CHECK(error_of([&] { pdf_of(scene); }) == mentions("each side of a canvas"));
        CHECK(error_of([&] { render::svg(scene, {}); }) == mentions("each side of a canvas"));
    }
    std::stop_source source;
    source.request_stop();
    const std::stop_token stop = source.get_token();
    CHECK(error_of([&] { render::png(sampler(), {.stop = stop}, {}); }) == mentions("cancelled"));
    CHECK(error_of([&] { pdf_of(sampler(), {.stop = stop}); }) == mentions("cancelled"));
    CHECK(error_of([&] { render::svg(sampler(), {.stop = stop}); }) == mentions("cancelled"));
}

} // namespace legible::testing
