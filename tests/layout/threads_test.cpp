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

} // namespace
} // namespace legible::testing
