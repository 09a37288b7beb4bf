#include "label/scatter/problems.hpp"
#include "label/scatter/rules.hpp"
#include "label/scatter/thin.hpp"

#include <legible/error.hpp>

#include <benchmark/benchmark.h>

#include <chrono>
#include <thread>

namespace legible::label {
namespace {

using testing::cloud_problem;
using testing::cluster_problem;
using testing::uniform_problem;
using Problems = std::vector<ScatterProblem>;

void place_all(benchmark::State& state, const Problems& problems) {
    std::vector<Placement> placements(problems.size());
    for ([[maybe_unused]] auto iteration : state) {
        for (std::size_t i = 0; i < problems.size(); ++i) {
            placements[i] = place_scatter(problems[i]);
        }
    }
    double placed = 0;
    double unplaced = 0;
    double gaps = 0;
    for (std::size_t i = 0; i < problems.size(); ++i) {
        const auto count = static_cast<double>(placements[i].labels.size());
        placed += count;
        unplaced += static_cast<double>(placements[i].unplaced.size());
        gaps += count * testing::mean_gap(problems[i], placements[i]);
    }
    state.counters = {
        {"placed", placed}, {"unplaced", unplaced}, {"gap", gaps / std::max(placed, 1.0)}};
}

/// Three clusters each of 25, 50 and 100 labels.
Problems nine_clusters() {
    Problems problems;
    for (std::uint64_t seed = 0; seed < 9; ++seed) {
        problems.push_back(cluster_problem(25U << seed % 3, 70, seed));
    }
    return problems;
}

void clusters(benchmark::State& state, Effort effort, ScatterAlgorithm algorithm) {
    Problems problems = nine_clusters();
    for (ScatterProblem& problem : problems) {
        problem.effort = effort;
        problem.algorithm = algorithm;
    }
    place_all(state, problems);
}

ScatterProblem spread_evenly(std::size_t labels) {
    constexpr double area_per_label = 2600;
    const double side = std::sqrt(area_per_label * static_cast<double>(labels));
    return uniform_problem(labels, {0, 0, side, side}, 1);
}

void easy(benchmark::State& state) {
    place_all(state, {uniform_problem(30, {0, 0, 720, 450}, 1)});
}

void uniform(benchmark::State& state) {
    ScatterProblem problem = spread_evenly(static_cast<std::size_t>(state.range(0)));
    problem.threads = static_cast<unsigned>(state.range(1));
    place_all(state, {problem});
}

void overfull(benchmark::State& state) {
    place_all(state,
              {uniform_problem(static_cast<std::size_t>(state.range(0)), {0, 0, 720, 450}, 1)});
}

void cloud(benchmark::State& state) {
    place_all(state, {cloud_problem(60, static_cast<std::size_t>(state.range(0)), 1)});
}

ScatterProblem relaxing(ScatterProblem problem) {
    problem.relax = true;
    return problem;
}

/// The same nine clusters.
void relaxed_clusters(benchmark::State& state, Effort effort) {
    Problems problems = nine_clusters();
    for (ScatterProblem& problem : problems) {
        problem.effort = effort;
        problem.relax = true;
    }
    place_all(state, problems);
}

void relaxed_cloud(benchmark::State& state) {
    place_all(state, {relaxing(cloud_problem(60, static_cast<std::size_t>(state.range(0)), 1))});
}

void thinned(benchmark::State& state) {
    const ScatterProblem problem =
        uniform_problem(static_cast<std::size_t>(state.range(0)), {0, 0, 720, 450}, 1);
    place_all(state,
              {relaxing(testing::with_labels_on(problem, scatter::sites_worth_labeling(problem)))});
}

/// The longest wait for an answer to a stop request, over requests at several moments.
void cancel(benchmark::State& state, ScatterProblem (*make_problem)()) {
    using Clock = std::chrono::steady_clock;
    const ScatterProblem problem = make_problem();
    std::chrono::duration<double, std::milli> longest{};
    std::chrono::milliseconds delay{};
    for ([[maybe_unused]] auto iteration : state) {
        const std::stop_source source;
        Clock::time_point requested;
        std::jthread stopper([&] {
            std::this_thread::sleep_for(delay += std::chrono::milliseconds(7));
            requested = Clock::now();
            source.request_stop();
        });
        try {
            place_scatter(problem, source.get_token());
        } catch (const Error&) {
            longest = std::max<decltype(longest)>(longest, Clock::now() - requested);
        }
    }
    state.counters["longest_ms"] = longest.count();
}

void in_milliseconds(benchmark::internal::Benchmark* benchmark) {
    benchmark->Unit(benchmark::kMillisecond)->UseRealTime();
}

using enum ScatterAlgorithm;
BENCHMARK_CAPTURE(clusters, fast, Effort::fast, automatic)->Apply(in_milliseconds);
BENCHMARK_CAPTURE(clusters, default, Effort::default_, automatic)->Apply(in_milliseconds);
BENCHMARK_CAPTURE(clusters, best, Effort::best, automatic)->Apply(in_milliseconds);
BENCHMARK_CAPTURE(clusters, no_lookahead, Effort::default_, no_lookahead)->Apply(in_milliseconds);
BENCHMARK_CAPTURE(clusters, iterative_greedy, Effort::default_, iterative_greedy)
    ->Apply(in_milliseconds);
BENCHMARK(easy)->Apply(in_milliseconds);
BENCHMARK(uniform)
    ->ArgNames({"labels", "threads"})
    ->ArgsProduct({{1'000, 4'000, 10'000, 40'000}, {1, 2}})
    ->Apply(in_milliseconds);
BENCHMARK(overfull)->Arg(500)->Arg(3'000)->Arg(50'000)->Apply(in_milliseconds);
BENCHMARK(cloud)->Arg(100'000)->Arg(1'000'000)->Apply(in_milliseconds);
BENCHMARK_CAPTURE(relaxed_clusters, fast, Effort::fast)->Apply(in_milliseconds);
BENCHMARK_CAPTURE(relaxed_clusters, default, Effort::default_)->Apply(in_milliseconds);
BENCHMARK_CAPTURE(relaxed_clusters, best, Effort::best)->Apply(in_milliseconds);
BENCHMARK(relaxed_cloud)->Arg(5'000)->Arg(100'000)->Arg(1'000'000)->Apply(in_milliseconds);
BENCHMARK(thinned)->Arg(500)->Arg(3'000)->Arg(50'000)->Apply(in_milliseconds);
BENCHMARK_CAPTURE(cancel, relaxed, [] { return relaxing(cloud_problem(60, 1'000'000, 1)); })
    ->Iterations(50)
    ->Apply(in_milliseconds);
BENCHMARK_CAPTURE(cancel, labels, [] { return spread_evenly(10'000); })
    ->Iterations(20)
    ->Apply(in_milliseconds);
BENCHMARK_CAPTURE(cancel, markers, [] { return cloud_problem(60, 1'000'000, 1); })
    ->Iterations(20)
    ->Apply(in_milliseconds);

} // namespace
} // namespace legible::label

BENCHMARK_MAIN();
