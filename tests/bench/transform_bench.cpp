#include "harness/memory.hpp"
#include "harness/random.hpp"

#include <legible/read.hpp>
#include <legible/transform.hpp>

#include <benchmark/benchmark.h>
#include <fmt/core.h>

namespace legible::testing {
namespace {

/// Read from text, so that every column has typed cells to carry along.
Table genes(std::size_t rows) {
    Random random(1);
    std::string file = "gene,day,lfc,p\n";
    for (std::size_t row = 0; row < rows; ++row) {
        file += fmt::format("G{},2024-{:02}-15,{:.3f},{:.6f}\n", random.below(5000),
                            1 + random.below(12), random.normal(0, 2), random.uniform(0, 1));
    }
    return parse_table(file);
}

void steps(benchmark::State& state, const std::vector<Step>& list) {
    const Table table = genes(static_cast<std::size_t>(state.range(0)));
    double peak = 0;
    for ([[maybe_unused]] auto iteration : state) {
        state.PauseTiming();
        const double before = restart_peak();
        state.ResumeTiming();
        benchmark::DoNotOptimize(transform(table, list).rows());
        peak = std::max(peak, resident_bytes("VmHWM:") - before);
    }
    state.counters["bytes_per_row"] = peak / static_cast<double>(table.rows());
}

void at_two_sizes(benchmark::internal::Benchmark* each) {
    each->Arg(250'000)->Arg(1'000'000)->Unit(benchmark::kMillisecond);
}

BENCHMARK_CAPTURE(steps, where_and_derive,
                  {{.where = "p < 0.9 and abs(lfc) > 0.1"}, {.derive = {{"score", "-log10(p)"}}}})
    ->Apply(at_two_sizes);
BENCHMARK_CAPTURE(steps, where_on_dates, {{.where = "day >= '2024-03-01'"}})->Apply(at_two_sizes);
BENCHMARK_CAPTURE(steps, running_sum,
                  {{.derive = {{"sum", "sum(lfc) over (rows unbounded preceding)"}}}})
    ->Apply(at_two_sizes);
BENCHMARK_CAPTURE(steps, group, {{.group = {"gene"}, .summarize = {{"mean", "avg(lfc)"}}}})
    ->Apply(at_two_sizes);
BENCHMARK_CAPTURE(steps, fold, {{.fold = {.columns = {"lfc", "p"}}}})->Apply(at_two_sizes);
BENCHMARK_CAPTURE(steps, sort, {{.sort = "p"}})->Apply(at_two_sizes);

} // namespace
} // namespace legible::testing

BENCHMARK_MAIN();
