#include "bench/stop_latency.hpp"
#include "data/packed.hpp"
#include "harness/memory.hpp"
#include "harness/random.hpp"
#include "harness/scratch.hpp"

#include <legible/json.hpp>
#include <legible/read.hpp>
#include <legible/shapes.hpp>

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
    return fmt::format(R"({{"a":"Station {}","b":"{}","c":{:.4f},"d":{:.2f},"e":{}}})",
                       random.below(5000), date_from(random), random.normal(0, 50),
                       random.uniform(0, 1000), random.below(1000000));
}

std::string position_from(Random& random) {
    return fmt::format("[{:.5f},{:.5f}]", random.uniform(-180, 180), random.uniform(-90, 90));
}

std::string feature_of(Random& random, std::string_view type, std::string_view coordinates) {
    return fmt::format(R"({{"type":"Feature","properties":{{"name":"Area {}"}},)"
                       R"("geometry":{{"type":"{}","coordinates":{}}}}})",
                       random.below(5000), type, coordinates);
}

std::string point_feature(Random& random) {
    return feature_of(random, "Point", position_from(random));
}

/// A ring of 200 points.
std::string region_feature(Random& random) {
    std::string ring = position_from(random);
    for (int point = 1; point < 200; ++point) {
        ring += "," + position_from(random);
    }
    return feature_of(random, "Polygon", "[[" + ring + "]]");
}

std::string joined_rows(RowWriter row, std::size_t count, std::string_view between = "") {
    Random random(1);
    std::string text;
    for (std::size_t index = 0; index < count; ++index) {
        text.append(index == 0 ? "" : between).append(row(random));
    }
    return text;
}

// Each gives a file of that many rows.
using FileWriter = std::string (*)(std::size_t);

std::string mixed_csv(std::size_t rows) {
    return "a,b,c,d,e\n" + joined_rows(mixed_row, rows);
}

std::string numeric_csv(std::size_t rows) {
    return "a,b,c,d,e\n" + joined_rows(numeric_row, rows);
}

std::string european_csv(std::size_t rows) {
    return "a;b;c;d;e\r\n" + joined_rows(european_row, rows);
}

std::string latin1_csv(std::size_t rows) {
    return "\xC4" + mixed_csv(rows);
}

std::string gzipped_csv(std::size_t rows) {
    return gzipped(mixed_csv(rows));
}

std::string json_lines(std::size_t rows) {
    return joined_rows(json_row, rows, "\n");
}

std::string json_rows(std::size_t rows) {
    return "[" + joined_rows(json_row, rows, ",") + "]";
}

std::string json_columns(std::size_t rows) {
    const auto column = [&](RowWriter cell) { return joined_rows(cell, rows, ","); };
    return fmt::format(
        R"({{"a":[{}],"b":[{}],"c":[{}],"d":[{}],"e":[{}]}})",
        column([](Random& random) { return fmt::format("\"Station {}\"", random.below(5000)); }),
        column([](Random& random) { return '"' + date_from(random) + '"'; }),
        column([](Random& random) { return fmt::format("{:.4f}", random.normal(0, 50)); }),
        column([](Random& random) { return fmt::format("{:.2f}", random.uniform(0, 1000)); }),
        column([](Random& random) { return std::to_string(random.below(1000000)); }));
}

std::string chart_with_rows(std::size_t rows) {
    return R"({"marks":[{"type":"dot","x":"c","y":"d"}],"data":)" + json_rows(rows) + "}";
}

template <RowWriter feature>
std::string geojson(std::size_t rows) {
    return R"({"type":"FeatureCollection","features":[)" + joined_rows(feature, rows, ",") + "]}";
}

using Reader = void (*)(const std::filesystem::path&, const std::stop_token&);

void as_table(const std::filesystem::path& file, const std::stop_token& stop) {
    benchmark::DoNotOptimize(read_table(file, {.stop = stop}).rows());
}

void as_chart(const std::filesystem::path& file, const std::stop_token& stop) {
    benchmark::DoNotOptimize(read_chart(file, {}, stop).marks.size());
}

void as_shapes(const std::filesystem::path& file, const std::stop_token& stop) {
    benchmark::DoNotOptimize(read_shapes(file, {}, stop).properties().rows());
}

/// Gives the peak of memory, in bytes.
double time_reading(benchmark::State& state, const std::filesystem::path& file, Reader read) {
    double peak = 0;
    for ([[maybe_unused]] auto iteration : state) {
        state.PauseTiming();
        const double before = restart_peak();
        state.ResumeTiming();
        read(file, {});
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
    state.counters["memory_MB"] = time_reading(state, file, as_table) / 1e6;
    state.counters["file_MB"] = static_cast<double>(std::filesystem::file_size(file)) / 1e6;
}

void read_rows(benchmark::State& state, FileWriter contents, Reader read = as_table) {
    const ScratchFolder folder;
    const std::filesystem::path file = folder / "rows";
    std::ofstream(file) << contents(static_cast<std::size_t>(state.range(0)));
    const auto bytes = static_cast<double>(std::filesystem::file_size(file));
    const double peak = time_reading(state, file, read);
    state.counters["file_MB"] = bytes / 1e6;
    state.counters["MB"] = {bytes / 1e6, benchmark::Counter::kIsIterationInvariantRate};
    state.counters["memory_per_file"] = peak / bytes;
}

void stop_reading(benchmark::State& state, FileWriter contents, std::size_t rows,
                  Reader read = as_table) {
    const ScratchFolder folder;
    const std::filesystem::path file = folder / "rows";
    std::ofstream(file) << contents(rows);
    measure_stop_latency(state, [&](const std::stop_token& stop) { read(file, stop); });
    state.counters["file_MB"] = static_cast<double>(std::filesystem::file_size(file)) / 1e6;
}

void once(benchmark::internal::Benchmark* run) {
    run->Iterations(1)->Unit(benchmark::kMillisecond);
}

void a_million(benchmark::internal::Benchmark* run) {
    run->Arg(1'000'000)->Unit(benchmark::kMillisecond);
}

BENCHMARK_CAPTURE(read_rows, mixed, mixed_csv)->Apply(a_million);
BENCHMARK_CAPTURE(read_rows, numeric, numeric_csv)->Apply(a_million);
BENCHMARK_CAPTURE(read_rows, european, european_csv)->Apply(a_million);
BENCHMARK_CAPTURE(read_rows, json_lines, json_lines)->Apply(a_million);
BENCHMARK_CAPTURE(read_rows, json_rows, json_rows)->Apply(a_million);
BENCHMARK_CAPTURE(read_rows, json_columns, json_columns)->Apply(a_million);
BENCHMARK_CAPTURE(read_rows, inline_data, chart_with_rows, as_chart)->Apply(a_million);
BENCHMARK_CAPTURE(read_rows, geojson, geojson<region_feature>, as_shapes)
    ->Arg(15'000)
    ->Unit(benchmark::kMillisecond);
BENCHMARK(read_sheet)->Arg(25'000)->Arg(100'000)->Arg(400'000)->Unit(benchmark::kMillisecond);

// Each is about 200 MB, once it is unpacked.
BENCHMARK_CAPTURE(stop_reading, csv, mixed_csv, 4'400'000)->Apply(once);
BENCHMARK_CAPTURE(stop_reading, latin1, latin1_csv, 4'400'000)->Apply(once);
BENCHMARK_CAPTURE(stop_reading, gzip, gzipped_csv, 4'400'000)->Apply(once);
BENCHMARK_CAPTURE(stop_reading, json_lines, json_lines, 2'800'000)->Apply(once);
BENCHMARK_CAPTURE(stop_reading, json_rows, json_rows, 2'800'000)->Apply(once);
BENCHMARK_CAPTURE(stop_reading, json_columns, json_columns, 4'000'000)->Apply(once);
BENCHMARK_CAPTURE(stop_reading, inline_data, chart_with_rows, 2'800'000, as_chart)->Apply(once);
BENCHMARK_CAPTURE(stop_reading, geojson, geojson<region_feature>, 45'000, as_shapes)->Apply(once);
BENCHMARK_CAPTURE(stop_reading, geojson_points, geojson<point_feature>, 1'700'000, as_shapes)
    ->Apply(once);
BENCHMARK_CAPTURE(stop_reading, workbook, workbook_of, 400'000)->Apply(once);

} // namespace
} // namespace legible::testing

BENCHMARK_MAIN();
