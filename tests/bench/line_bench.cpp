#include "bench/stop_latency.hpp"
#include "harness/random.hpp"

#include <legible/label/line.hpp>

#include <benchmark/benchmark.h>
#include <malloc.h>

#include <algorithm>
#include <fstream>

namespace legible::label {
namespace {

/// Sorted sites whose labels need both sides of the line, and all fit.
LineProblem crowded_line(LineModel model, double slope, std::int64_t count) {
    testing::Random random(1);
    LineProblem problem{.model = model};
    for (std::int64_t i = 0; i < count; ++i) {
        const double x = 25 * static_cast<double>(i) + random.uniform(0, 10);
        const double width = model == LineModel::sliding ? 49 : random.uniform(20, 40);
        problem.sites.push_back({.x = x, .y = x * slope, .w = width, .h = 13});
    }
    return problem;
}

/// The most memory that a call adds to the process, in bytes.
double peak_bytes_of(const auto& call) {
    const auto peak = [] {
        std::ifstream status("/proc/self/status");
        std::string word;
        while (status >> word && word != "VmHWM:") {
        }
        status >> word;
        return 1024 * std::stod(word);
    };
    malloc_trim(0);
    std::ofstream("/proc/self/clear_refs") << 5; // Resets the peak.
    const double before = peak();
    call();
    return peak() - before;
}

void decide(benchmark::State& state, LineModel model, double slope) {
    // Fresh memory at every size: otherwise only the small runs reuse pages, and seem faster.
    mallopt(M_MMAP_THRESHOLD, 128 * 1024); // NOLINT(concurrency-mt-unsafe): there is one thread.
    const LineProblem problem = crowded_line(model, slope, state.range());
    state.counters["bytes_a_site"] =
        peak_bytes_of([&] { place_line(problem); }) / static_cast<double>(state.range());
    while (state.KeepRunning()) {
        if (!place_line(problem).feasible) {
            state.SkipWithError("the labels should fit");
        }
    }
    state.SetComplexityN(state.range());
}

void maximize(benchmark::State& state, LineModel model, double slope) {
    LineProblem problem = crowded_line(model, slope, state.range());
    problem.maximize = true;
    while (state.KeepRunning()) {
        benchmark::DoNotOptimize(place_line(problem));
    }
}

void shuffle_sites(std::vector<LineSite>& sites, testing::Random& random) {
    for (std::size_t i = sites.size(); i > 1; --i) {
        std::swap(sites[i - 1], sites[random.below(i)]);
    }
}

void stop(benchmark::State& state, LineModel model, double slope) {
    LineProblem problem = crowded_line(model, slope, 1'000'000);
    testing::Random random(2);
    shuffle_sites(problem.sites, random);
    testing::measure_stop_latency(
        state, [&](const std::stop_token& token) { place_line(problem, token); });
}

/// The yardstick: std::sort on the same sites, shuffled.
void sort_sites(benchmark::State& state) {
    std::vector<LineSite> sites = crowded_line(LineModel::corners, 0, state.range()).sites;
    testing::Random random(2);
    while (state.KeepRunning()) {
        state.PauseTiming();
        shuffle_sites(sites, random);
        state.ResumeTiming();
        std::ranges::sort(sites, {}, &LineSite::x);
    }
}

void up_to_a_million(benchmark::internal::Benchmark* run) {
    run->Arg(100'000)->Arg(300'000)->Arg(1'000'000)->Unit(benchmark::kMillisecond);
}

constexpr LineModel corners = LineModel::corners;
constexpr LineModel sliding = LineModel::sliding;

BENCHMARK(sort_sites)->Apply(up_to_a_million);
BENCHMARK_CAPTURE(decide, corners_level, corners, 0)
    ->Apply(up_to_a_million)
    ->Complexity(benchmark::oN);
BENCHMARK_CAPTURE(decide, corners_sloping, corners, 0.2)
    ->Apply(up_to_a_million)
    ->Complexity(benchmark::oN);
BENCHMARK_CAPTURE(decide, elastic, LineModel::elastic, 0.2)
    ->Apply(up_to_a_million)
    ->Complexity(benchmark::oN);
BENCHMARK_CAPTURE(decide, sliding, sliding, 0)->Apply(up_to_a_million)->Complexity(benchmark::oN);
BENCHMARK_CAPTURE(maximize, corners, corners, 0.2)->Arg(100'000)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(maximize, sliding, sliding, 0)->Arg(100'000)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(stop, corners, corners, 0.2)->Iterations(1)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(stop, elastic, LineModel::elastic, 0.4)
    ->Iterations(1)
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(stop, sliding, sliding, 0)->Iterations(1)->Unit(benchmark::kMillisecond);

} // namespace
} // namespace legible::label

BENCHMARK_MAIN();
