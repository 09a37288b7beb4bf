// A heatmap of means, with values in an ink that reads on each cell.
#include "publish.hpp"

using namespace legible;

int main() {
    const Table months = read_table("data/unemployment-across-industries.json");
    const Chart chart{
        .title = "Unemployment, industry by industry",
        .caption = "Source: US Bureau of Labor Statistics. 2010 is January and February.",
        .height = 520,
        .color = {.title = "Mean rate, %", .scheme = ColorScheme::blues},
        .marks = {heatmap(months, {.x = "year",
                                   .y = "series",
                                   .color = "rate",
                                   .aggregate = Aggregate::mean,
                                   .label = {.text = "rate", .format = ".1f"}})},
    };
    publish(chart, "unemployment-heatmap");
}
