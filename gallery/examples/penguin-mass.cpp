// Grouped bars of means.
#include "publish.hpp"

using namespace legible;

int main() {
    const Table penguins = read_table("data/penguins.json");
    const Chart chart{
        .title = "Adelie penguins weigh the same on every island",
        .subtitle = "Mean body mass, grams",
        .caption = "Source: Palmer Station LTER; Horst, Hill and Gorman",
        .y = {.title = ""},
        .marks = {bar(penguins, {.x = "Island",
                                 .y = "Body Mass (g)",
                                 .color = "Species",
                                 .stack = Stack::none,
                                 .aggregate = Aggregate::mean,
                                 .label = {"Body Mass (g)"}})},
    };
    publish(chart, "penguin-mass");
}
