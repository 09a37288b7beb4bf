#include "harness/errors.hpp"
#include "harness/snapshot.hpp"
#include "render/raster.hpp"
#include "render/viewers.hpp"

namespace legible::testing {

TEST_CASE("every kind of item looks as it should") {
    check_picture_snapshot("sampler", render::png(sampler(), {}, {}));
    check_picture_snapshot("sampler-dense", render::png(sampler(), {.scale = 2.5}, {}));
}

TEST_CASE("a rule is one crisp row of pixels wherever it lies") {
    for (const double y : {5.0, 5.25, 5.5, 5.99}) {
        const Picture picture =
            picture_of(scene_of({10, 10}, {scene::Rule{{0, y}, {10, y}, {black}}}));
        CHECK(picture.at(3, 5) == black);
        CHECK(std::ranges::count(picture.pixels, white) == 90);
    }
}

TEST_CASE("translucent rectangles tile without seams, and a sliver still shows") {
    std::vector<scene::Item> items;
    items.reserve(7);
    for (int i = 0; i < 7; ++i) {
        items.emplace_back(
            scene::Rectangle{{i * 20.0 / 7, 0, (i + 1) * 20.0 / 7, 4}, faded(black, 0.5)});
    }
    const Picture tiled = picture_of(scene_of({20, 4}, items), 1.5);
    CHECK(std::ranges::count(tiled.pixels, rgb(0x7F7F7F)) == 30 * 6);
    CHECK(picture_of(scene_of({4, 4}, {scene::Rectangle{{0, 2, 4, 2.1}, black}})).at(1, 2) ==
          black);
}

TEST_CASE("a transparent background stays transparent, and colours are not darkened") {
    const Color paint = faded(palette[1], 0.5);
    const Picture picture =
        picture_of(scene_of({4, 4}, {scene::Rectangle{{0, 0, 2, 4}, paint}}, transparent));
    CHECK(picture.at(3, 3).alpha == 0);
    CHECK(difference(picture.at(0, 0), paint) <= 1);
    CHECK(difference(picture.at(1, 3), paint) <= 1);
}

TEST_CASE("text stays within its box, and emoji have their colours") {
    for (const char* words : many_scripts) {
        const scene::Text text = text_at({20.3, 20}, words, {.size = 16});
        const Picture picture = picture_of(scene_of({200, 70}, {text}));
        int inked = 0;
        int outside = 0;
        for (int i = 0; i < 200 * 70; ++i) {
            const int row = i / 200;
            const bool has_ink = picture.pixels[i] != white;
            inked += has_ink ? 1 : 0;
            outside += has_ink && !contains(grown(bounds(text), 1), Point{i % 200 + 0.5, row + 0.5})
                           ? 1
                           : 0;
        }
        CAPTURE(words);
        CHECK(inked > 50);
        CHECK(outside == 0);
    }
    const Color flag = picture_of(scene_of({40, 40}, {text_at({}, "🟥", {.size = 30})})).at(18, 18);
    CHECK(flag.red > flag.blue + 100);
}

TEST_CASE("a halo keeps a rule out of the letters and the spaces between words") {
    scene::Text text = text_at({10, 10}, "O o  0", {.size = 14});
    text.color = white;
    text.halo = white;
    const scene::Scene scene = scene_of({80, 40}, {scene::Rule{{0, 19}, {80, 19}, {black}}, text});
    for (const Picture& picture : {picture_of(scene), viewed_pdf(pdf_of(scene))}) {
        for (int x = 11; x < bounds(text).x1 - 1; ++x) {
            CHECK(difference(picture.at(x, 19), white) < 16);
        }
        CHECK(difference(picture.at(5, 19), white) > 100);
    }
}

TEST_CASE("a mask blends eight pixels at a time just as it does one by one") {
    Random random(5);
    render::Raster fast(30, 12);
    render::Raster slow(30, 12);
    for (int round = 0; round < 200; ++round) {
        const auto byte = [&] { return static_cast<std::uint8_t>(random.below(256)); };
        const Color color{byte(), byte(), byte(), byte()};
        const int width = 1 + static_cast<int>(random.below(20));
        const int left = static_cast<int>(random.below(31 - width));
        render::Mask mask({0, 0, width, 12});
        for (int i = 0; i < width * 12; ++i) {
            mask.set(i % width, i / width, byte());
            slow.blend(left + i % width, i / width, mask.at(i % width, i / width), color);
        }
        fast.stamp(mask, left, 0, color);
    }
    CHECK(std::equal(fast.row(0), fast.row(11) + 30, slow.row(0)));
}

TEST_CASE("the scale multiplies the pixels, within limits") {
    const scene::Scene scene = scene_of({100, 50}, {});
    CHECK(picture_of(scene, 2.5).width == 250);
    CHECK(picture_of(scene, 2.5).height == 125);
    for (const double scale : {0.0, -1.0, 1e9, std::nan("")}) {
        CHECK(error_of([&] { picture_of(scene, scale); }) == mentions("scale: must be from"));
    }
    CHECK(error_of([&] { render::png(scene, {.scale = 2}, {.pixels = 19'999}); }) ==
          mentions("20000 is over the limit \"pixels\""));
    CHECK(error_of([] { picture_of(scene_of({30'000, 30'000}, {})); }) == mentions("\"pixels\""));
    CHECK(error_of([] { picture_of(scene_of({40'000, 10}, {})); }) == mentions("at most 32767"));
}

} // namespace legible::testing
