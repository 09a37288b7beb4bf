// A chart of each kind, of as many rows as are asked for. The data are synthetic.
#pragma once

#include "harness/random.hpp"

#include <legible/legible.hpp>

#include <fmt/core.h>

#include <functional>

namespace legible::testing {

using Marks = std::vector<Mark>;

struct SampleChart {
    std::string name;
    /// The usual number of rows first.
    std::vector<std::int64_t> sizes;
    std::function<Chart(std::int64_t rows)> make;
};

inline auto named_in_turn(const char* stem, std::int64_t count) {
    return [=](std::int64_t row) { return stem + std::to_string(row % count); };
}

inline Table sample_table(std::int64_t rows) {
    Random random(1);
    const auto all = std::views::iota(std::int64_t{0}, rows);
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
    table.add("east", all, [&](auto) { return random.uniform(0, 100); });
    table.add("north", all, [&](auto) { return random.uniform(0, 100); });
    return table.add("name", all, named_in_turn("Point ", rows))
        .add("series", all, named_in_turn("Series ", 4))
        .add("kind", all, named_in_turn("Kind ", 7))
        .add("panel", all, named_in_turn("Panel ", 100));
}

/// A chart of the usual size, with marks that show `sample_table`.
inline SampleChart typical(std::string name, std::vector<std::int64_t> sizes,
                           std::function<Marks(const Table&)> recipe) {
    return {std::move(name), std::move(sizes), [recipe = std::move(recipe)](std::int64_t rows) {
                return Chart{.title = "A typical chart", .marks = recipe(sample_table(rows))};
            }};
}

inline std::int64_t side_of_square(std::int64_t cells) {
    return std::llround(std::sqrt(cells));
}

inline Chart dense_heatmap(std::int64_t cells) {
    const std::int64_t side = side_of_square(cells);
    const auto all = std::views::iota(std::int64_t{0}, side * side);
    Table table;
    table.add("x", all, [&](std::int64_t i) { return i % side; });
    table.add("y", all, [&](std::int64_t i) { return i / side; });
    table.add("z", all, [&](std::int64_t i) {
        return std::sin(static_cast<double>(i % side) / 50) *
               std::cos(static_cast<double>(i) / 50'000);
    });
    return {.marks = {heatmap(table, {.x = "x", .y = "y", .color = "z"})}};
}

/// Ten rows of ten panels, each of about 290 × 190 pixels.
inline Chart hundred_facets(std::int64_t rows, const Label& label) {
    return {.width = 3000,
            .height = 2200,
            .facet = {.by = "panel", .columns = 10},
            .marks = {dot(sample_table(rows), {.x = "east", .y = "north", .label = label})}};
}

/// The canvas grows with the dots, and a label takes about a sixth of what each has.
inline Chart labelled_field(std::int64_t dots) {
    const double side = std::round(std::sqrt(1500 * static_cast<double>(dots)));
    Table table = sample_table(dots);
    table.add("code", std::views::iota(std::int64_t{0}, dots), [](std::int64_t row) {
        return fmt::format("{}{}", static_cast<char>('a' + row % 26), row % 100);
    });
    return {.width = side,
            .height = side,
            .marks = {dot(table, {.x = "east", .y = "north", .size = 2, .label = {"code"}})}};
}

/// A square of round regions, each of a hundred points.
inline Shapes round_regions(std::int64_t count) {
    constexpr int corners = 100;
    const std::int64_t side = side_of_square(count);
    const double step = 80 / static_cast<double>(side);
    std::string features;
    for (std::int64_t i = 0; i < count; ++i) {
        const std::int64_t row = i / side;
        std::string ring;
        for (int corner = 0; corner <= corners; ++corner) {
            const double angle = 2 * std::numbers::pi * (corner % corners) / corners;
            ring += fmt::format("{}[{:.5f},{:.5f}]", ring.empty() ? "" : ",",
                                step * (static_cast<double>(i % side) + std::cos(angle) / 2),
                                step * (static_cast<double>(row) + std::sin(angle) / 2) / 2);
        }
        features += fmt::format(R"({}{{"type":"Feature","properties":{{"name":"R{}","value":{}}},)"
                                R"("geometry":{{"type":"Polygon","coordinates":[[{}]]}}}})",
                                i == 0 ? "" : ",", i, i % 37, ring);
    }
    return parse_shapes(R"({"type":"FeatureCollection","features":[)" + features + "]}");
}

inline Chart map_of_regions(std::int64_t count, const Label& label) {
    return {.projection = Projection::equal_earth,
            .marks = {shape(round_regions(count), {.color = "value", .label = label})}};
}

inline Chart picture(std::int64_t pixels) {
    Chart source = dense_heatmap(10'000);
    source.width = source.height = static_cast<double>(side_of_square(pixels));
    return {.marks = {image(parse_image(layout(source).png()))}};
}

inline std::vector<SampleChart> samples_of_dots() {
    const auto labelled = [](std::string name, std::int64_t rows, const Label& label) {
        return typical(std::move(name), {rows, 10 * rows}, [=](const Table& t) {
            return Marks{dot(t, {.x = "x", .y = "y", .label = label})};
        });
    };
    return {
        labelled("labelled_dots", 30, {"name"}),
        labelled("turned_labels", 30, {.text = "name", .rotate = -30}),
        labelled("callouts", 50, {.text = "name", .method = LabelMethod::boundary}),
        labelled("top_of_many_dots", 100'000, {.text = "name", .priority = "y", .top = 20}),
        typical("many_dots", {100'000, 1'000'000},
                [](const Table& t) {
                    return Marks{dot(t, {.x = "x", .y = "y", .size = 2, .opacity = 0.3})};
                }),
        typical("bubbles", {200, 2000},
                [](const Table& t) {
                    return Marks{dot(t, {.x = "x", .y = "y", .color = "kind", .size = "amount"})};
                }),
        typical("notes", {5, 50},
                [](const Table& t) {
                    return Marks{text(t, {.x = "x", .y = "y", .arrow = true, .label = {"name"}})};
                }),
        typical(
            "timeline", {20, 200},
            [](const Table& t) { return Marks{timeline(t, {.x = "east", .label = {"name"}})}; }),
    };
}

inline std::vector<SampleChart> samples_of_lines() {
    const auto labelled = [](std::string name, std::int64_t rows, LabelAt at) {
        return typical(std::move(name), {rows, 10 * rows}, [=](const Table& t) {
            const Label label{.format = ".0f", .at = at};
            return Marks{line(t, {.x = "step", .y = "level", .color = "series", .label = label})};
        });
    };
    return {
        typical("line", {200, 2000},
                [](const Table& t) {
                    return Marks{line(t, {.x = "step", .y = "walk", .color = "series"})};
                }),
        labelled("line_at_both", 200, LabelAt::both),
        labelled("line_along", 200, LabelAt::along),
        labelled("line_at_points", 40, LabelAt::points),
        typical("long_line", {100'000, 1'000'000},
                [](const Table& t) { return Marks{line(t, {.x = "row", .y = "walk"})}; }),
        typical("event_rules", {10, 100},
                [](const Table& t) {
                    return Marks{line(t, {.x = "x", .y = "y"}),
                                 rule(t, {.x = "x", .label = {"name"}})};
                }),
        typical("bands", {5, 50},
                [](const Table& t) {
                    const Step end{.derive = {{"end", "row + 0.6"}}};
                    return Marks{
                        band(t, {.x = "row", .to = "end", .label = {"name"}, .transform = {end}}),
                        line(t, {.x = "row", .y = "walk"})};
                }),
        typical("area", {200, 2000},
                [](const Table& t) {
                    return Marks{area(t, {.x = "step", .y = "amount", .color = "series"})};
                }),
        typical("error_bar_and_trend", {30, 300},
                [](const Table& t) {
                    return Marks{error_bar(t, {.x = "row", .y = "walk", .error = 1}),
                                 trend(t, {.x = "row", .y = "walk"})};
                }),
        typical("rule_band_and_text", {100, 1000},
                [](const Table& t) {
                    return Marks{band({}, {.x = 20, .to = 40, .label = {"Band"}}),
                                 rule({}, {.y = 0, .label = {"Rule"}}),
                                 line(t, {.x = "row", .y = "walk"}),
                                 text({}, {.x = 60, .y = 1, .arrow = true, .label = {"Note"}})};
                }),
    };
}

inline std::vector<SampleChart> samples_of_fills() {
    return {
        typical("bar", {28, 280},
                [](const Table& t) {
                    return Marks{bar(t, {.x = "kind",
                                         .y = "amount",
                                         .color = "series",
                                         .totals = true,
                                         .label = {"amount"}})};
                }),
        typical("bar_for_each_row", {20, 200},
                [](const Table& t) {
                    return Marks{bar(t, {.x = "amount", .y = "name", .label = {"amount"}})};
                }),
        typical(
            "pie", {28, 280},
            [](const Table& t) { return Marks{pie(t, {.value = "amount", .label = {"kind"}})}; }),
        typical(
            "slice_for_each_row", {7, 70},
            [](const Table& t) { return Marks{pie(t, {.value = "amount", .label = {"name"}})}; }),
        typical("histogram", {1000, 10'000},
                [](const Table& t) { return Marks{histogram(t, {.x = "x"})}; }),
        typical("box", {1000, 10'000},
                [](const Table& t) { return Marks{box(t, {.x = "kind", .y = "y"})}; }),
        typical("heatmap", {56, 560},
                [](const Table& t) {
                    return Marks{heatmap(
                        t, {.x = "step", .y = "series", .color = "amount", .label = {"amount"}})};
                }),
        {"dense_heatmap", {49'000, 490'000}, dense_heatmap},
        {"named_regions", {50, 500}, [](std::int64_t n) { return map_of_regions(n, {"name"}); }},
        {"many_regions", {2000, 20'000}, [](std::int64_t n) { return map_of_regions(n, {}); }},
        {"image", {400'000, 4'000'000}, picture},
    };
}

inline std::vector<SampleChart> sample_charts() {
    std::vector<SampleChart> all;
    for (const auto samples : {samples_of_dots, samples_of_lines, samples_of_fills}) {
        std::ranges::move(samples(), std::back_inserter(all));
    }
    return all;
}

} // namespace legible::testing
