// A line with a reference rule, a shaded range and a note.
#include "publish.hpp"

using namespace legible;

int main() {
    const Table years = read_csv("data/global-temp.csv");
    const Chart chart{
        .title = "The world is more than a degree warmer",
        .subtitle = "Global surface temperature, against the average of 1951–1980",
        .caption = "Source: NASA GISS",
        .y = {.title = "", .format = "{+.1f} °C"},
        .marks = {band({}, {.x = 1951, .to = 1980, .label = {"Base period"}}),
                  rule({}, {.y = 0, .color = "gray"}),
                  line(years, {.x = "year", .y = "temp", .color = "#bd1f01"}),
                  text({}, {.x = 1998,
                            .y = 0.61,
                            .arrow = true,
                            .label = {.text = "A strong El Niño\nin 1998",
                                      .direction = label::Direction::top_left}})},
    };
    publish(chart, "warming");
}
