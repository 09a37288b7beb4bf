#include "layout/promise.hpp"
#include "layout/random_chart.hpp"

#include <cstdlib>

namespace legible::testing {
namespace {

/// LEGIBLE_SEEDS=2000 makes a longer search of it.
std::size_t seeds_for_each_kind() {
    const char* asked = std::getenv("LEGIBLE_SEEDS"); // NOLINT(concurrency-mt-unsafe): one thread
    return asked ? std::stoul(asked) : 25;
}

TEST_CASE("the check notices overlapping and clipped text") {
    const Figure good = figure_of(
        R"({"title": "T", "data": {"x": [1]}, "marks": [{"type": "dot", "x": "x", "y": "x"}]})");
    CHECK(broken_promise(good).empty());
    for (const Point shift : {Point{2, 2}, Point{0, -30}}) {
        auto spoiled = std::make_shared<Figure::Contents>(good.contents());
        scene::Text copy = text_named(good, "T");
        copy.origin = copy.origin + shift;
        spoiled->scene.layers.push_back({{copy}});
        CHECK_FALSE(broken_promise(Figure(spoiled)).empty());
    }
}

TEST_CASE("the leader from a line's end does not run through the label of a bar") {
    constexpr std::size_t bars_with_lines = 12;
    for (const std::size_t seed : {1392U, 2142U}) {
        CHECK(broken_promise(layout(RandomChart(seed).make(bars_with_lines))) == "");
    }
}

TEST_CASE("random charts of every mark have no overlapping or clipped text") {
    const std::size_t kinds = RandomChart::kinds();
    const std::size_t charts = kinds * seeds_for_each_kind();
    std::size_t too_small = 0;
    for (std::size_t seed = 0; seed < charts; ++seed) {
        CAPTURE(seed);
        try {
            CHECK(broken_promise(layout(RandomChart(seed).make(seed % kinds))) == "");
        } catch (const Error& error) {
            CHECK(doctest::String(error.what()) == mentions("the canvas is too small"));
            ++too_small;
        }
    }
    CHECK(too_small < charts / 8);
}

} // namespace
} // namespace legible::testing
