#include "harness/errors.hpp"
#include "harness/random.hpp"
#include "harness/stopping.hpp"
#include "layout/random_chart.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <thread>

namespace legible::testing {
namespace {

std::string all_outputs(const Chart& chart, unsigned threads) {
    try {
        const Figure figure = layout(chart, {.threads = threads});
        return figure.png() + figure.pdf() + figure.svg() + to_json(figure.report());
    } catch (const Error& error) {
        return error.what();
    }
}

TEST_CASE("charts that many threads lay out and draw at once come out as they do alone") {
    std::vector<Chart> charts;
    std::vector<std::string> alone;
    charts.reserve(RandomChart::kinds());
    for (std::size_t kind = 0; kind < RandomChart::kinds(); ++kind) {
        charts.push_back(RandomChart(kind).make(kind));
    }
    // Together first, while the shared caches are still cold.
    std::vector<std::vector<std::string>> together(4);
    {
        std::vector<std::jthread> threads;
        threads.reserve(together.size());
        for (std::vector<std::string>& outputs : together) {
            threads.emplace_back([&] {
                std::ranges::transform(charts, std::back_inserter(outputs),
                                       [](const Chart& chart) { return all_outputs(chart, 3); });
            });
        }
    }
    std::ranges::transform(charts, std::back_inserter(alone),
                           [](const Chart& chart) { return all_outputs(chart, 1); });
    CHECK(std::ranges::count(together, alone) == 4);
}

/// Panels that are crowded unevenly, so that they finish out of turn.
Chart crowded_facets(const Label& label) {
    Random random(3);
    const auto rows = std::views::iota(0, 140);
    Table table;
    table.add("x", rows, [&](int) { return random.normal(0, 1); })
        .add("y", rows, [&](int) { return random.normal(0, 1); })
        .add("panel", rows, [](int row) { return row < 50 ? 0 : row % 6; })
        .add("name", rows, [](int row) { return "Station " + std::to_string(row); });
    return {.width = 640,
            .height = 320,
            .facet = {.by = "panel"},
            .marks = {dot(table, {.x = "x", .y = "y", .label = label}),
                      line(table, {.x = "x", .y = "y", .name = "A name that has to wrap"})}};
}

TEST_CASE("panels come out the same on any number of threads, with their warnings in order") {
    constexpr auto fast = label::Effort::fast;
    for (const Label& label :
         {Label{.text = "name", .effort = fast},
          Label{.text = "name", .effort = fast, .overflow = Overflow::key},
          Label{.text = "name", .method = LabelMethod::boundary, .effort = fast}}) {
        const Chart chart = crowded_facets(label);
        const Figure alone = layout(chart, {.threads = 1});
        const Figure together = layout(chart, {.threads = 4});
        CHECK_FALSE(alone.report().warnings.empty());
        CHECK(to_json(together.report()) == to_json(alone.report()));
        CHECK(together.svg() == alone.svg());
    }
}

TEST_CASE("a stop ends a layout whose panels are on threads") {
    const Chart chart = crowded_facets({.text = "name", .effort = label::Effort::best});
    CHECK(error_once_stopped([&](const std::stop_token& stop) {
              layout(chart, {.threads = 3, .stop = stop});
          }) == mentions("cancelled"));
}

TEST_CASE("a heavy drawing is the same if it may be stopped, and ends if it is") {
    const Figure figure = layout(crowded_facets({.text = "name", .effort = label::Effort::fast}));
    const std::stop_source idle;
    CHECK(figure.png({.stop = idle.get_token()}) == figure.png());
    CHECK(figure.pdf({.stop = idle.get_token()}) == figure.pdf());
    CHECK(figure.svg({.stop = idle.get_token()}) == figure.svg());
    CHECK(error_of([&] { figure.png({.scale = 99, .stop = idle.get_token()}); }) ==
          mentions("scale"));
    CHECK(error_once_stopped([&](const std::stop_token& stop) {
              figure.png({.scale = 4, .stop = stop});
          }) == mentions("cancelled"));
    CHECK(error_once_stopped([&](const std::stop_token& stop) { figure.pdf({.stop = stop}); }) ==
          mentions("cancelled"));
}

} // namespace
} // namespace legible::testing
