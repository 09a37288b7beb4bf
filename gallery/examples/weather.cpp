// A donut that counts rows, with callouts for thin slices.
#include "publish.hpp"

using namespace legible;

int main() {
    const Table days = read_csv("data/seattle-weather.csv");
    const Chart chart{
        .title = "Seattle has as much sun as rain",
        .subtitle = "Days by weather, 2012–2015",
        .caption = "Source: NOAA",
        .width = 560,
        .color = {.domain = {"rain", "sun", "fog", "drizzle", "snow"},
                  .palette = {"#2b77c0", "#ffa90e", "#94a4a2", "#92dadd", "#832db6"}},
        .marks = {pie(
            days,
            {.hole = 0.55, .sort = Sort::descending, .label = {.text = "weather", .size = 13}})},
    };
    publish(chart, "weather");
}
