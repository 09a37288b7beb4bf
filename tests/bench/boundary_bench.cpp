#include "label/boundary/problems.hpp"

#include <benchmark/benchmark.h>
#include <sys/resource.h>

#include <algorithm>

namespace legible::testing {
namespace {

enum class Labels { slots, own_sizes };

struct Kind {
    Leader leader = Leader::po;
    std::size_t sides = 1;
    Objective objective = Objective::length;
    double closeness = 0;
    Labels labels = Labels::slots;
};

/// Sites spread evenly over the frame, as in the papers' experiments.
BoundaryProblem problem_of(const Kind& kind, std::size_t count, Random& random) {
    BoundaryProblem problem{.frame = {0, 0, 1000, 1000},
                            .leader = kind.leader,
                            .objective = kind.objective,
                            .closeness = kind.closeness};
    const double pitch = 1000.0 * static_cast<double>(kind.sides) / static_cast<double>(count);
    for (std::size_t i = 0; i < count; ++i) {
        problem.sites.push_back({.x = random.uniform(0, 1000),
                                 .y = random.uniform(0, 1000),
                                 .w = 50,
                                 .h = pitch * random.uniform(0.3, 0.9)});
    }
    std::vector<Side> sides{Side::left, Side::right, Side::top, Side::bottom};
    sides.resize(kind.sides);
    if (kind.labels == Labels::slots) {
        add_slots(problem, sides, count, 100);
    } else {
        problem.sides = sides;
        problem.gap = pitch / 10;
    }
    return problem;
}

void place(benchmark::State& state, const Kind& kind) {
    // A processor learns every branch of one small problem, so several take turns.
    const auto count = static_cast<std::size_t>(state.range());
    Random random(count);
    std::vector<BoundaryProblem> problems(std::clamp<std::size_t>(12'800 / count, 1, 10));
    std::ranges::generate(problems, [&] { return problem_of(kind, count, random); });
    std::size_t turn = 0;
    Placement placement;
    for ([[maybe_unused]] const auto round : state) {
        placement = {};
        placement = label::place_boundary(problems[turn++ % problems.size()]);
    }
    if (!placement.feasible) {
        state.SkipWithError(placement.reason.c_str());
    }
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    state.counters["optimal"] = placement.optimal ? 1 : 0;
    state.counters["peak_MiB"] = static_cast<double>(usage.ru_maxrss) / 1024;
}

struct Row {
    const char* name = "";
    Kind kind;
    /// A tenfold range, the papers' sizes, and the largest that the algorithm takes.
    std::vector<int> sizes;
};

bool register_rows() {
    using enum Leader;
    using enum Objective;
    const std::vector<Row> rows{
        {"po/1/length", {po}, {1280, 12'800, 200'000}},
        {"po/1/hybrid", {po, 1, hybrid}, {20, 100, 200, 500}},
        {"po/1/closeness", {po, 1, hybrid, 1}, {20, 100, 200, 500}},
        {"do/1/length", {do_}, {1000, 10'000}},
        {"do/1/hybrid", {do_, 1, hybrid}, {20, 100, 200, 500}},
        {"do/1/closeness", {do_, 1, hybrid, 1}, {20, 100, 200, 500}},
        {"po/2/length", {po, 2}, {1000, 10'000}},
        {"po/2/hybrid", {po, 2, hybrid}, {10, 100}},
        {"do/2/hybrid", {do_, 2, hybrid}, {10, 100}},
        {"opo/1/legal/sizes", {opo, 1, legal, 0, Labels::own_sizes}, {1000, 10'000}},
        {"opo/1/bends/sizes", {opo, 1, bends, 0, Labels::own_sizes}, {1000, 10'000}},
        {"opo/2/length", {opo, 2}, {1000, 10'000}},
        {"opo/2/length/sizes", {opo, 2, length, 0, Labels::own_sizes}, {9, 90}},
        {"opo/4/legal", {opo, 4, legal}, {1000, 10'000}},
        {"opo/4/length", {opo, 4}, {100, 1000}},
        {"s/1/legal", {s, 1, legal}, {1000, 10'000}},
        {"s/1/length", {s}, {100, 1000}},
        {"s/4/legal", {s, 4, legal}, {1000, 10'000}},
        {"s/4/length", {s, 4}, {100, 1000}},
    };
    for (const Row& row : rows) {
        auto* registered = benchmark::RegisterBenchmark(row.name, place, row.kind);
        registered->Unit(benchmark::kMillisecond);
        for (const int size : row.sizes) {
            registered->Arg(size);
        }
    }
    return true;
}

[[maybe_unused]] const bool rows_are_registered = register_rows();

} // namespace
} // namespace legible::testing

BENCHMARK_MAIN();
