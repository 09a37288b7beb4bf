// Whole charts, from a table in memory to PNG bytes, in a warm process.
#include "harness/random.hpp"

#include <legible/legible.hpp>

#include <benchmark/benchmark.h>

#include <functional>

namespace legible {
namespace {

Table sample_table(std::int64_t rows) {
    testing::Random random(1);
    const auto all = std::views::iota(std::int64_t{0}, rows);
    const auto named = [](const char* stem, std::int64_t count) {
        return [=](std::int64_t row) { return stem + std::to_string(row % count); };
    };
    double walk = 0;
    Table table;
    table.add("x", all, [&](auto) { return random.normal(0, 1); }).add("y", all, [&](auto) {
        return random.normal(0, 1);
    });
    table.add("amount", all, [&](auto) { return std::round(random.uniform(10, 99)); });
    table.add("row", all).add("walk", all, [&](auto) { return walk += random.normal(0, 1); });
    table.add("step", all, [](std::int64_t row) { return row / 4; });
    table.add("level", all, [&](std::int64_t row) {
        const auto series = static_cast<double>(row % 4);
        const double turns = 3 * static_cast<double>(row) / static_cast<double>(rows);
        return 50 + 15 * series + 20 * std::sin(turns + series) + random.normal(0, 1);
    });
    return table.add("name", all, named("Point ", rows))
        .add("series", all, named("Series ", 4))
        .add("kind", all, named("Kind ", 7));
}

using Marks = std::vector<Mark>;
using Recipe = std::function<Marks(const Table&)>;

void add(const std::string& name, const std::vector<std::int64_t>& sizes, const Recipe& recipe) {
    auto* entry = benchmark::RegisterBenchmark(name.c_str(), [recipe](benchmark::State& state) {
        const Chart chart{.title = "A typical chart",
                          .marks = recipe(sample_table(state.range(0)))};
        for ([[maybe_unused]] auto round : state) {
            benchmark::DoNotOptimize(layout(chart, {.threads = 1}).png());
        }
    });
    entry->Unit(benchmark::kMillisecond);
    for (const std::int64_t rows : sizes) {
        entry->Arg(rows);
    }
}

/// The rate to hold the server's against.
void all_cores(benchmark::State& state) {
    const Chart chart = read_chart(LEGIBLE_SOURCE_DIR "/tests/bench/thirty-dots.json");
    for ([[maybe_unused]] auto round : state) {
        benchmark::DoNotOptimize(layout(chart, {.threads = 1}).png());
    }
    state.SetItemsProcessed(state.iterations());
}

/// A heatmap of 700 × 700 cells, to PNG or to PDF.
void dense_heatmap(benchmark::State& state, std::string (*write)(const Figure&)) {
    constexpr int side = 700;
    const auto all = std::views::iota(0, side * side);
    Table table;
    table.add("x", all, [](int i) { return i % side; }).add("y", all, [](int i) {
        return i / side;
    });
    table.add("z", all, [](int i) { return std::sin(i % side / 50.0) * std::cos(i / 50'000.0); });
    const Chart chart{.marks = {heatmap(table, {.x = "x", .y = "y", .color = "z"})}};
    for ([[maybe_unused]] auto round : state) {
        benchmark::DoNotOptimize(write(layout(chart, {.threads = 1})));
    }
}

/// Every country is to be named. The shapes are read once.
void world_map(benchmark::State& state) {
    const Shapes world = read_shapes(LEGIBLE_SOURCE_DIR "/gallery/data/countries-110m.json");
    const Chart chart{.width = 1000,
                      .projection = Projection::equal_earth,
                      .marks = {shape(world, {.label = {"name"}, .object = "countries"})}};
    for ([[maybe_unused]] auto round : state) {
        benchmark::DoNotOptimize(layout(chart, {.threads = 1}).png());
    }
}

void add_fixed_charts() {
    benchmark::RegisterBenchmark("dense_heatmap/png", dense_heatmap, [](const Figure& figure) {
        return figure.png();
    })->Unit(benchmark::kMillisecond);
    benchmark::RegisterBenchmark("dense_heatmap/pdf", dense_heatmap, [](const Figure& figure) {
        return figure.pdf();
    })->Unit(benchmark::kMillisecond);
    benchmark::RegisterBenchmark("all_cores", all_cores)->ThreadPerCpu()->UseRealTime();
    benchmark::RegisterBenchmark("world_map", world_map)->Unit(benchmark::kMillisecond);
}

void add_line_labels() {
    for (const auto& [name, at] : {std::pair("line_at_both", LabelAt::both),
                                   {"line_along", LabelAt::along},
                                   {"line_at_points", LabelAt::points}}) {
        const std::int64_t rows = at == LabelAt::points ? 40 : 200;
        add(name, {rows, 10 * rows}, [at = at](const Table& t) {
            return Marks{line(t, {.x = "step",
                                  .y = "level",
                                  .color = "series",
                                  .label = {.format = ".0f", .at = at}})};
        });
    }
    add("turned_labels", {30}, [](const Table& t) {
        return Marks{dot(t, {.x = "x", .y = "y", .label = {.text = "name", .rotate = -30}})};
    });
    add("event_rules", {10}, [](const Table& t) {
        return Marks{line(t, {.x = "x", .y = "y"}), rule(t, {.x = "x", .label = {"name"}})};
    });
}

void add_marks() {
    add("labelled_dots", {30},
        [](const Table& t) { return Marks{dot(t, {.x = "x", .y = "y", .label = {"name"}})}; });
    add("callouts", {50}, [](const Table& t) {
        const Label callouts{.text = "name", .method = LabelMethod::boundary};
        return Marks{dot(t, {.x = "x", .y = "y", .label = callouts})};
    });
    add("line", {200, 2000}, [](const Table& t) {
        return Marks{line(t, {.x = "step", .y = "walk", .color = "series"})};
    });
    add("area", {200, 2000}, [](const Table& t) {
        return Marks{area(t, {.x = "step", .y = "amount", .color = "series"})};
    });
    add("bar", {28, 280}, [](const Table& t) {
        return Marks{bar(
            t,
            {.x = "kind", .y = "amount", .color = "series", .totals = true, .label = {"amount"}})};
    });
    add("pie", {28, 280},
        [](const Table& t) { return Marks{pie(t, {.value = "amount", .label = {"kind"}})}; });
    add("histogram", {1000, 10'000},
        [](const Table& t) { return Marks{histogram(t, {.x = "x"})}; });
    add("box", {1000, 10'000},
        [](const Table& t) { return Marks{box(t, {.x = "kind", .y = "y"})}; });
    add("heatmap", {56}, [](const Table& t) {
        return Marks{
            heatmap(t, {.x = "step", .y = "series", .color = "amount", .label = {"amount"}})};
    });
    add("error_bar_and_trend", {30}, [](const Table& t) {
        return Marks{error_bar(t, {.x = "row", .y = "walk", .error = 1}),
                     trend(t, {.x = "row", .y = "walk"})};
    });
    add("rule_band_and_text", {100}, [](const Table& t) {
        return Marks{band({}, {.x = 20, .to = 40, .label = {"Band"}}),
                     rule({}, {.y = 0, .label = {"Rule"}}), line(t, {.x = "row", .y = "walk"}),
                     text({}, {.x = 60, .y = 1, .arrow = true, .label = {"Note"}})};
    });
    add("many_dots", {100'000, 1'000'000}, [](const Table& t) {
        return Marks{dot(t, {.x = "x", .y = "y", .size = 2, .opacity = 0.3})};
    });
    add("top_of_many_dots", {100'000}, [](const Table& t) {
        return Marks{
            dot(t, {.x = "x", .y = "y", .label = {.text = "name", .priority = "y", .top = 20}})};
    });
    add("long_line", {100'000, 1'000'000},
        [](const Table& t) { return Marks{line(t, {.x = "row", .y = "walk"})}; });
}

} // namespace
} // namespace legible

int main(int count, char** words) {
    legible::add_fixed_charts();
    legible::add_line_labels();
    legible::add_marks();
    benchmark::Initialize(&count, words);
    benchmark::RunSpecifiedBenchmarks();
}
