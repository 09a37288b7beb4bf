// Fourteen series, named at their ends in place of a legend.
#include "publish.hpp"

using namespace legible;

int main() {
    Table months = read_table("data/unemployment-across-industries.json");
    months.add("highlight", std::views::iota(std::size_t{0}, months.rows()),
               [&](std::size_t row) { return months.text("series", row) == "Construction"; });
    const Chart chart{
        .title = "The recession hit builders hardest",
        .subtitle = "US unemployment rate by industry, yearly mean",
        .caption = "Source: US Bureau of Labor Statistics. 2010 is January and February.",
        .width = 800,
        .height = 520,
        .y = {.title = "", .zero = true, .format = "{}%"},
        .color = {.palette = {"#a9b4c0", "#bd1f01"}},
        .legend = {.position = LegendPosition::none},
        .marks = {line(months, {.x = "year",
                                .y = "rate",
                                .color = "highlight",
                                .series = "series",
                                .curve = Curve::monotone,
                                .aggregate = Aggregate::mean,
                                .label = {"series"}})},
    };
    publish(chart, "industries");
}
