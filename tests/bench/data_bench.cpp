#include "harness/memory.hpp"
#include "harness/random.hpp"
#include "harness/scratch.hpp"

#include <legible/read.hpp>

#include <benchmark/benchmark.h>
#include <fmt/core.h>

#include <fstream>

namespace legible::testing {
namespace {

using RowWriter = std::string (*)(Random&);

std::string date_from(Random& random) {
    const std::size_t draw = random.below(std::size_t{25} * 12 * 28);
    return fmt::format("{}-{:02}-{:02}", 2000 + draw % 25, 1 + draw / 25 % 12, 1 + draw / 300);
}

std::string mixed_row(Random& random) {
    return fmt::format("Station {},{},{:.4f},{:.2f},{}\n", random.below(5000), date_from(random),
                       random.normal(0, 50), random.uniform(0, 1000), random.below(1000000));
}

std::string numeric_row(Random& random) {
    return fmt::format("{},{:.3f},{:.4f},{:.2f},{}\n", random.below(100000), random.uniform(0, 9),
                       random.normal(0, 50), random.uniform(0, 1000), random.below(1000));
}

std::string european_row(Random& random) {
    return fmt::format("\"Städtchen {}\";{}.{:02}.2024;{}.{:03},{:02} €;{},{}%;{}\r\n",
                       random.below(5000), 1 + random.below(28), 1 + random.below(12),
                       1 + random.below(99), random.below(1000), random.below(100),
                       random.below(100), random.below(10), random.below(1000000));
}

std::string json_row(Random& random) {
    return fmt::format(R"({{"a":"Station {}","b":"{}","c":{:.4f},"d":{:.2f},"e":{}}}{})",
                       random.below(5000), date_from(random), random.normal(0, 50),
                       random.uniform(0, 1000), random.below(1000000), '\n');
}

void read_million_rows(benchmark::State& state, std::string_view header, RowWriter row) {
    const ScratchFolder folder;
    const std::filesystem::path file = folder / "rows";
    {
        Random random(1);
        std::ofstream output(file);
        output << header;
        for (int count = 0; count < 1'000'000; ++count) {
            output << row(random);
        }
    }
    const auto bytes = static_cast<double>(std::filesystem::file_size(file));
    double peak = 0;
    for ([[maybe_unused]] auto iteration : state) {
        state.PauseTiming();
        const double before = restart_peak();
        state.ResumeTiming();
        benchmark::DoNotOptimize(read_table(file).rows());
        peak = std::max(peak, resident_bytes("VmHWM:") - before);
    }
    state.counters["file_MB"] = bytes / 1e6;
    state.counters["MB"] = {bytes / 1e6, benchmark::Counter::kIsIterationInvariantRate};
    state.counters["memory_per_file"] = peak / bytes;
}

BENCHMARK_CAPTURE(read_million_rows, mixed, "a,b,c,d,e\n", mixed_row)
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(read_million_rows, numeric, "a,b,c,d,e\n", numeric_row)
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(read_million_rows, european, "a;b;c;d;e\r\n", european_row)
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(read_million_rows, json_lines, "", json_row)->Unit(benchmark::kMillisecond);

} // namespace
} // namespace legible::testing

BENCHMARK_MAIN();
