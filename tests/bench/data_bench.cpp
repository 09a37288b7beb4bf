#include "data/packed.hpp"
#include "harness/memory.hpp"
#include "harness/random.hpp"
#include "harness/scratch.hpp"

#include <legible/read.hpp>

#include <benchmark/benchmark.h>
#include <fmt/core.h>

#include <cmath>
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

/// Gives the peak of memory, in bytes.
double time_reading(benchmark::State& state, const std::filesystem::path& file) {
    double peak = 0;
    for ([[maybe_unused]] auto iteration : state) {
        state.PauseTiming();
        const double before = restart_peak();
        state.ResumeTiming();
        benchmark::DoNotOptimize(read_table(file).rows());
        peak = std::max(peak, resident_bytes("VmHWM:") - before);
    }
    return peak;
}

/// Ten columns as Excel stores them: two of shared strings, a date, a percentage and six numbers.
std::string workbook_of(std::size_t rows) {
    constexpr std::size_t strings = 5000;
    Random random(1);
    TestWorkbook workbook{.sheets = {{}}, .formats = {"yyyy-mm-dd", "0.0%"}};
    for (std::size_t index = 0; index < strings; ++index) {
        workbook.strings += fmt::format("<si><t>Station {}</t></si>", index);
    }
    std::string& xml = workbook.sheets[0].rows;
    for (std::size_t row = 1; row <= rows + 1; ++row) {
        xml += fmt::format("<row r='{}' spans='1:10'>", row);
        for (char column = 'A'; column <= 'J'; ++column) {
            xml += fmt::format("<c r='{}{}'", column, row);
            if (row == 1 || column <= 'B') {
                xml += fmt::format(" t='s'><v>{}", random.below(strings));
            } else if (column == 'C') {
                xml += fmt::format(" s='1'><v>{}", 40000 + random.below(5000));
            } else if (column == 'D') {
                xml += fmt::format(" s='2'><v>{:.3f}", random.uniform(0, 1));
            } else {
                xml += fmt::format("><v>{:.17g}", std::round(random.normal(0, 50000)) / 100);
            }
            xml += "</v></c>";
        }
        xml += "</row>";
    }
    return xlsx(workbook);
}

void read_sheet(benchmark::State& state) {
    const ScratchFolder folder;
    const std::filesystem::path file = folder / "sheet.xlsx";
    std::ofstream(file) << workbook_of(static_cast<std::size_t>(state.range(0)));
    state.counters["memory_MB"] = time_reading(state, file) / 1e6;
    state.counters["file_MB"] = static_cast<double>(std::filesystem::file_size(file)) / 1e6;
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
    const double peak = time_reading(state, file);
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
BENCHMARK(read_sheet)->Arg(25'000)->Arg(100'000)->Arg(400'000)->Unit(benchmark::kMillisecond);

} // namespace
} // namespace legible::testing

BENCHMARK_MAIN();
