#include "bench/stop_latency.hpp"
#include "label/boundary/optimum.hpp"
#include "label/boundary/oracle.hpp"

#include <benchmark/benchmark.h>
#include <sys/resource.h>

#include <algorithm>

namespace legible::testing {
namespace {

enum class Labels { slots, own_sizes };
enum class Spread { even, diagonal, cluster };

struct Kind {
    Leader leader = Leader::po;
    std::size_t sides = 1;
    Objective objective = Objective::length;
    double closeness = 0;
    Labels labels = Labels::slots;
    /// The papers' experiments have them even.
    Spread spread = Spread::even;
    double clearance = 12;
};

Point site_in(Spread spread, Random& random) {
    const Point even{random.uniform(0, 1000), random.uniform(0, 1000)};
    if (spread == Spread::cluster) {
        return Point{450, 300} + even * 0.1;
    }
    return spread == Spread::diagonal ? Point{0.995 * even.y + 0.005 * even.x, even.y} : even;
}

BoundaryProblem problem_of(const Kind& kind, std::size_t count, Random& random) {
    BoundaryProblem problem{.frame = {0, 0, 1000, 1000},
                            .leader = kind.leader,
                            .objective = kind.objective,
                            .closeness = kind.closeness,
                            .clearance = kind.clearance};
    const double pitch = 1000.0 * static_cast<double>(kind.sides) / static_cast<double>(count);
    for (std::size_t i = 0; i < count; ++i) {
        const Point site = site_in(kind.spread, random);
        problem.sites.push_back(
            {.x = site.x, .y = site.y, .w = 50, .h = pitch * random.uniform(0.3, 0.9)});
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

BoundaryProblem one_problem(const benchmark::State& state, const Kind& kind) {
    const auto count = static_cast<std::size_t>(state.range());
    Random random(count);
    return problem_of(kind, count, random);
}

/// By how many percent the answer's badness, and that of the shortest leaders, exceed the least.
void compare_with_optimum(benchmark::State& state, const Kind& kind) {
    BoundaryProblem problem = one_problem(state, kind);
    Placement placement;
    for ([[maybe_unused]] const auto round : state) {
        placement = label::place_boundary(problem);
    }
    const double least = total_badness(problem, optimum_on_one_side(problem));
    if (least == 0) {
        state.SkipWithError("the optimum takes too much memory");
    }
    const auto excess = [&](const Placement& answer) {
        return 100 * (total_badness(problem, answer) / least - 1);
    };
    state.counters["excess"] = excess(placement);
    state.counters["excess_of_shortest"] =
        excess(label::place_boundary(one_problem(state, {kind.leader})));
}

void stop(benchmark::State& state, const Kind& kind) {
    const BoundaryProblem problem = one_problem(state, kind);
    measure_stop_latency(
        state, [&](const std::stop_token& token) { label::place_boundary(problem, token); });
}

struct Row {
    const char* name = "";
    Kind kind;
    /// A tenfold range, the papers' sizes, and the largest that the algorithm takes.
    std::vector<int> sizes;
};

void register_each(const std::vector<Row>& rows, void (*run)(benchmark::State&, const Kind&)) {
    for (const Row& row : rows) {
        auto* registered = benchmark::RegisterBenchmark(row.name, run, row.kind);
        registered->Unit(benchmark::kMillisecond);
        for (const int size : row.sizes) {
            registered->Arg(size);
        }
        if (run != place) {
            registered->Iterations(1);
        }
    }
}

bool register_rows() {
    using enum Leader;
    using enum Objective;
    const std::vector<Row> rows{
        {"po/1/length", {po}, {1280, 12'800, 200'000}},
        {"po/1/hybrid", {po, 1, hybrid}, {20, 100, 200, 500, 3000}},
        {"po/1/closeness", {po, 1, hybrid, 1}, {20, 100, 200, 500, 3000}},
        {"do/1/length", {do_}, {1000, 10'000}},
        {"do/1/hybrid", {do_, 1, hybrid}, {20, 100, 200, 500, 3000}},
        {"do/1/closeness", {do_, 1, hybrid, 1}, {20, 100, 200, 500, 3000}},
        {"po/2/length", {po, 2}, {1000, 10'000}},
        {"po/2/hybrid", {po, 2, hybrid}, {10, 100, 3000}},
        {"do/2/hybrid", {do_, 2, hybrid}, {10, 100, 3000}},
        {"s/1/closeness", {s, 1, length, 60}, {3000}},
        {"po/1/closeness/sizes", {po, 1, length, 60, Labels::own_sizes}, {3000}},
        {"do/2/closeness/sizes", {do_, 2, length, 60, Labels::own_sizes}, {3000}},
        {"po/1/diagonal/sizes", {po, 1, length, 60, Labels::own_sizes, Spread::diagonal}, {3000}},
        {"po/1/cluster/sizes", {po, 1, length, 60, Labels::own_sizes, Spread::cluster}, {3000}},
        {"po/1/wide/sizes", {po, 1, length, 60, Labels::own_sizes, Spread::even, 300}, {3000}},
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
    register_each(rows, place);
    register_each({{"optimum/po/bends", {po, 1, bends}, {1000}},
                   {"optimum/po/hybrid", {po, 1, hybrid}, {1000}},
                   {"optimum/po/closeness", {po, 1, length, 60}, {1000}},
                   {"optimum/do/hybrid", {do_, 1, hybrid}, {1000, 2000}},
                   {"optimum/do/closeness", {do_, 1, length, 60}, {1000, 2000}}},
                  compare_with_optimum);
    register_each({{"stop/po/1/length", {po}, {200'000}},
                   {"stop/po/1/closeness", {po, 1, hybrid, 1}, {500, 10'000}},
                   {"stop/do/1/length", {do_}, {10'000}},
                   {"stop/po/2/length", {po, 2}, {10'000}},
                   {"stop/po/2/hybrid", {po, 2, hybrid}, {200}},
                   {"stop/opo/2/sizes", {opo, 2, length, 0, Labels::own_sizes}, {90}},
                   {"stop/s/4/legal", {s, 4, legal}, {20'000}},
                   {"stop/s/4/length", {s, 4}, {1000}}},
                  stop);
    return true;
}

[[maybe_unused]] const bool rows_are_registered = register_rows();

} // namespace
} // namespace legible::testing

BENCHMARK_MAIN();
