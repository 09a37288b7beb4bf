// Whole charts, from a table in memory to PNG bytes, in a warm process.
#include "bench/sample_charts.hpp"
#include "bench/stop_latency.hpp"
#include "harness/memory.hpp"

namespace legible::testing {
namespace {

using Job = std::function<void(const Chart&)>;

void to_png(const Chart& chart) {
    benchmark::DoNotOptimize(layout(chart, {.threads = 1}).png());
}

/// `peak_MiB` is what the job adds to the process at most, in a run of its own.
benchmark::internal::Benchmark* add(const SampleChart& sample, const Job& job = to_png) {
    auto* entry = benchmark::RegisterBenchmark(sample.name.c_str(), [=](benchmark::State& state) {
        const Chart chart = sample.make(state.range(0));
        for ([[maybe_unused]] auto round : state) {
            job(chart);
        }
        const double before = restart_peak();
        job(chart);
        state.counters["peak_MiB"] = (resident_bytes("VmHWM:") - before) / (1U << 20U);
    });
    for (const std::int64_t rows : sample.sizes) {
        entry->Arg(rows);
    }
    return entry->Unit(benchmark::kMillisecond);
}

/// The rate to hold the server's against.
void all_cores(benchmark::State& state) {
    const Chart chart = read_chart(LEGIBLE_SOURCE_DIR "/tests/bench/thirty-dots.json");
    for ([[maybe_unused]] auto round : state) {
        to_png(chart);
    }
    state.SetItemsProcessed(state.iterations());
}

/// Every country is to be named.
Chart world_map(std::int64_t width) {
    const Shapes world = read_shapes(LEGIBLE_SOURCE_DIR "/gallery/data/countries-110m.json");
    return {.width = static_cast<double>(width),
            .projection = Projection::equal_earth,
            .marks = {shape(world, {.label = {"name"}, .object = "countries"})}};
}

void add_large_charts() {
    add({"world_map", {1000}, world_map});
    add({"dense_heatmap/pdf", {490'000}, dense_heatmap},
        [](const Chart& chart) { benchmark::DoNotOptimize(layout(chart, {.threads = 1}).pdf()); });

    const auto on_all_cores = [](const Chart& chart) {
        benchmark::DoNotOptimize(layout(chart).png());
    };
    const auto unlabelled = [](std::int64_t rows) { return hundred_facets(rows, {}); };
    const auto labelled = [](std::int64_t rows) { return hundred_facets(rows, {"name"}); };
    add({"facets/unlabelled", {3000}, unlabelled}, on_all_cores)->UseRealTime();
    add({"facets/labelled", {3000}, labelled}, on_all_cores)->UseRealTime();
    add({"facets/labelled_on_one_thread", {3000}, labelled})->UseRealTime();

    add({"labelled_field/layout", {4000, 40'000}, labelled_field},
        [](const Chart& chart) { benchmark::DoNotOptimize(layout(chart, {.threads = 1})); });
    add({"labelled_field/png", {4000, 40'000}, labelled_field});
}

void add_stop_row(const std::string& name, const std::function<void(benchmark::State&)>& measure) {
    benchmark::RegisterBenchmark(("stop/" + name).c_str(), measure)
        ->Iterations(1)
        ->Unit(benchmark::kMillisecond);
}

void add_stop_rows(const std::string& name, const std::function<Chart()>& make) {
    using Draw = std::string (*)(const Figure&, const std::stop_token&);
    add_stop_row(name + "/layout", [=](benchmark::State& state) {
        const Chart chart = make();
        std::vector<Figure> finished; // Freeing these is no part of the wait.
        measure_stop_latency(state, [&](const std::stop_token& stop) {
            finished.push_back(layout(chart, {.threads = 1, .stop = stop}));
        });
    });
    for (const auto& [format, draw] : std::initializer_list<std::pair<const char*, Draw>>{
             {"/png", [](auto& figure, auto& stop) { return figure.png({.stop = stop}); }},
             {"/pdf", [](auto& figure, auto& stop) { return figure.pdf({.stop = stop}); }},
             {"/svg", [](auto& figure, auto& stop) { return figure.svg({.stop = stop}); }}}) {
        add_stop_row(name + format, [=, draw = draw](benchmark::State& state) {
            const Figure figure = layout(make());
            constexpr int moments = 10;
            measure_stop_latency(
                state, [&](const std::stop_token& stop) { draw(figure, stop); }, moments);
        });
    }
}

void add_stops_of_charts() {
    constexpr std::int64_t million = 1'000'000;
    const std::map<std::string, std::int64_t> large{
        {"many_dots", million},  {"bubbles", million},       {"long_line", million},
        {"area", million},       {"histogram", million},     {"box", million},
        {"image", 16 * million}, {"dense_heatmap", 490'000}, {"named_regions", 10'000}};
    for (const SampleChart& sample : sample_charts()) {
        if (const auto rows = large.find(sample.name); rows != large.end()) {
            add_stop_rows(sample.name, std::bind_front(sample.make, rows->second));
        }
    }
    add_stop_rows("labelled_field", [] { return labelled_field(40'000); });
    add_stop_rows("huge_canvas", [] {
        const AreaOptions layers{.x = "step", .y = "amount", .color = "series"};
        return Chart{.width = 8000, .height = 8000, .marks = {area(sample_table(2000), layers)}};
    });
}

void add_stop_of_step(const std::string& name, const std::function<Step(const Table&)>& make) {
    add_stop_row("transform/" + name, [=](benchmark::State& state) {
        const Table table = sample_table(1'000'000);
        const std::vector<Step> steps{make(table)};
        measure_stop_latency(state, [&](const std::stop_token& stop) {
            benchmark::DoNotOptimize(transform(table, steps, {.stop = stop}));
        });
    });
}

void add_stops_of_transforms() {
    const std::map<std::string, Step> steps{
        {"where", {.where = "x < 1 and abs(y) > 0.1"}},
        {"derive", {.derive = {{"both", "kind || name"}}}},
        {"window", {.derive = {{"place", "rank() over (partition by kind order by x)"}}}},
        {"group", {.group = {"name"}, .summarize = {{"mean", "avg(x)"}}}},
        {"median", {.summarize = {{"middle", "median(x)"}}}},
        {"fold", {.fold = {.columns = {"x", "y"}}, .as = {"axis", "value"}}},
        {"sort", {.sort = "x"}}};
    for (const auto& [name, step] : steps) {
        add_stop_of_step(name, [step = step](const Table&) { return step; });
    }
    add_stop_of_step("join", [](const Table& table) { return Step{.join = table, .on = "name"}; });
}

} // namespace
} // namespace legible::testing

int main(int count, char** words) {
    using namespace legible::testing;
    benchmark::RegisterBenchmark("all_cores", all_cores)->ThreadPerCpu()->UseRealTime();
    for (const SampleChart& sample : sample_charts()) {
        add(sample);
    }
    add_large_charts();
    add_stops_of_charts();
    add_stops_of_transforms();
    benchmark::Initialize(&count, words);
    benchmark::RunSpecifiedBenchmarks();
}
