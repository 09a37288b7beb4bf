#include "harness/describe.hpp"
#include "harness/snapshot.hpp"
#include "render/contours.hpp"
#include "render/viewers.hpp"

#include <numbers>

namespace legible::testing {

TEST_CASE("a scene is described an item a line") {
    check_text_snapshot("sampler", scene::describe(sampler()));
}

TEST_CASE("a long list is described briefly, yet a change at its end shows") {
    scene::Dots dots = cloud(1000, {100, 100}, 2);
    const std::string before = scene::describe(scene_of({100, 100}, {dots}));
    dots.dots.back().x += 0.5F;
    CHECK(before.size() < 2000);
    CHECK(before != scene::describe(scene_of({100, 100}, {dots})));
}

TEST_CASE("an arc stays on its circle, in either direction") {
    for (const double end : {5.0, -2.0, 1.01, 1e30}) {
        scene::Path path;
        path.arc({10, 20}, 100, 1, end);
        for (const auto flat = render::flattened(path, 0.01); const Point point : flat.at(0)) {
            CHECK(distance(point, Point{10, 20}) == doctest::Approx(100).epsilon(1e-5));
        }
        const double angle = end < 1e30 ? end : 1;
        CHECK(distance(path.points.back(),
                       Point{10, 20} + Point{std::cos(angle), std::sin(angle)} * 100) < 1e-9);
    }
    scene::Path nothing;
    nothing.arc({}, 1, 0, std::nan(""));
    CHECK(nothing.verbs.empty());
}

TEST_CASE("symbols weigh about the same, and reach as far as they say") {
    for (int i = 0; i < 6; ++i) {
        const auto symbol = static_cast<Symbol>(i);
        const render::Contour edge =
            render::flattened(scene::symbol_path(symbol, {}, 1), 1e-4).at(0);
        double area = 0;
        double reach = 0;
        for (std::size_t at = 1; at < edge.size(); ++at) {
            area += cross_product(edge[at - 1], edge[at]) / 2;
            reach = std::max(reach, length(edge[at]));
        }
        CHECK(area == doctest::Approx(std::numbers::pi).epsilon(0.15));
        CHECK(reach == doctest::Approx(scene::symbol_reach(symbol)).epsilon(1e-3));
    }
}

TEST_CASE("text turns about its origin") {
    scene::Text text;
    text.shaped.size = {40, 10};
    text.origin = {100, 200};
    CHECK(bounds(text) == Box{100, 200, 140, 210});
    text.angle = -90;
    CHECK(bounds(text) == Box{100, 160, 110, 200});
    text.angle = 30;
    CHECK(corners(text)[1].y == doctest::Approx(220));
    CHECK(bounds(text).x0 == doctest::Approx(95));
}

} // namespace legible::testing
