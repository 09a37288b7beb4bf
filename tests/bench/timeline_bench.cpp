// Laying out a timeline, from a table in memory to a scene, in a warm process.
#include "harness/random.hpp"

#include <legible/legible.hpp>

#include <benchmark/benchmark.h>

namespace legible {
namespace {

/// Events in ten bursts, many of which share a year.
Table bursts(std::int64_t count) {
    testing::Random random(1);
    const auto all = std::views::iota(std::int64_t{0}, count);
    const auto year = [&](std::int64_t row) {
        return std::round(random.normal(1700 + 30 * static_cast<double>(row % 10), 4));
    };
    Table table;
    return table.add("year", all, year).add("name", all, [](std::int64_t row) {
        return "Treaty number " + std::to_string(row);
    });
}

void lay_out(benchmark::State& state, const TimelineOptions& options) {
    const Chart chart{.marks = {timeline(bursts(state.range()), options)}};
    while (state.KeepRunning()) {
        if (!layout(chart, {.threads = 1}).report().dropped.empty()) {
            state.SkipWithError("every label should have room");
        }
    }
}

void up_to_a_hundred(benchmark::internal::Benchmark* run) {
    run->Arg(10)->Arg(30)->Arg(100)->Unit(benchmark::kMillisecond);
}

BENCHMARK_CAPTURE(lay_out, level, {.x = "year", .label = {"name"}})->Apply(up_to_a_hundred);
BENCHMARK_CAPTURE(lay_out, upright, {.y = "year", .label = {"name"}})->Apply(up_to_a_hundred);

} // namespace
} // namespace legible

BENCHMARK_MAIN();
