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

/// What the check says of a good figure, once it has been spoiled.
doctest::String fault_after(const std::function<void(const Figure&, Figure::Contents&)>& spoil) {
    const Figure good = figure_of(R"({"title": "T", "data": {"x": [1], "name": ["Oslo"]},
        "marks": [{"type": "dot", "x": "x", "y": "x", "label": "name"}]})");
    REQUIRE(broken_promise(good, Roominess::roomy) == "");
    auto spoiled = std::make_shared<Figure::Contents>(good.contents());
    spoil(good, *spoiled);
    return broken_promise(Figure(spoiled), Roominess::roomy).c_str();
}

void add_leader(Figure::Contents& contents, Point from, Point to) {
    contents.report.labelings.push_back({.placement = {.labels = {{.leader = {from, to}}}}});
}

TEST_CASE("the check notices overlapping and clipped text") {
    const auto with_title_again = [](Point shift) {
        return fault_after([&](const Figure& good, Figure::Contents& contents) {
            scene::Text copy = text_named(good, "T");
            copy.origin = copy.origin + shift;
            contents.scene.layers.push_back({{copy}});
        });
    };
    CHECK(with_title_again({2, 2}) == mentions("overlaps"));
    CHECK(with_title_again({0, -30}) == mentions("clipped"));
}

TEST_CASE("the check notices leaders that cross text, or those of another labeling") {
    CHECK(fault_after([](const Figure&, Figure::Contents& contents) {
              add_leader(contents, {100, 100}, {120, 120});
              add_leader(contents, {100, 120}, {120, 100});
          }) == mentions("crosses another"));
    CHECK(fault_after([](const Figure& good, Figure::Contents& contents) {
              add_leader(contents, box_of(good, "Oslo").center(), {100, 100});
          }) == mentions("runs through Oslo"));
}

TEST_CASE("the check notices a label on a marker") {
    CHECK(fault_after([](const Figure& good, Figure::Contents& contents) {
              const scene::Dot dot = scene::dot_at(box_of(good, "Oslo").center(), 3, {});
              contents.scene.layers.push_back({{scene::Dots{{dot}}}});
          }) == mentions("Oslo covers a marker"));
}

TEST_CASE("the check notices a label that was dropped silently, or with room to spare") {
    CHECK(fault_after([](const Figure&, Figure::Contents& contents) {
              contents.report.dropped.push_back({"Lima"});
          }) == mentions("without a warning"));
    CHECK(fault_after([](const Figure&, Figure::Contents& contents) {
              contents.report.dropped.push_back({"Lima"});
              contents.report.warnings.emplace_back("1 label was left out");
          }) == mentions("there was room for Lima"));
}

TEST_CASE("the leader from a line's end does not run through the label of a bar") {
    constexpr std::size_t bars_with_lines = 12;
    for (const std::size_t seed : {1392U, 2142U}) {
        CHECK(broken_promise(layout(RandomChart(seed).make(bars_with_lines))) == "");
    }
}

void check_random_charts(std::size_t seeds, Chart (RandomChart::*make)(std::size_t)) {
    const std::size_t kinds = RandomChart::kinds();
    const std::size_t charts = kinds * seeds;
    std::size_t too_small = 0;
    for (std::size_t seed = 0; seed < charts; ++seed) {
        CAPTURE(seed);
        try {
            CHECK(broken_promise(layout((RandomChart(seed).*make)(seed % kinds))) == "");
        } catch (const Error& error) {
            CHECK(doctest::String(error.what()) == mentions("the canvas is too small"));
            ++too_small;
        }
    }
    CHECK(too_small < charts / 8);
}

TEST_CASE("random charts of every mark have no overlapping or clipped text") {
    check_random_charts(seeds_for_each_kind(), &RandomChart::make);
}

TEST_CASE("nor have those with highlights, colour maps and classes") {
    check_random_charts(seeds_for_each_kind() / 2 + 1, &RandomChart::make_colored);
}

TEST_CASE("random charts with few labels on a large canvas drop none") {
    const std::size_t kinds = RandomChart::kinds();
    for (std::size_t seed = 0; seed < kinds * seeds_for_each_kind() / 3; ++seed) {
        CAPTURE(seed);
        const Chart chart = RandomChart(seed, RandomChart::Scope::roomy).make(seed % kinds);
        CHECK(broken_promise(layout(chart), Roominess::roomy) == "");
    }
}

} // namespace
} // namespace legible::testing
