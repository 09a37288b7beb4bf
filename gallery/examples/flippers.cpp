// A stacked histogram.
#include "publish.hpp"

using namespace legible;

int main() {
    const Table penguins = read_table("data/penguins.json");
    const Chart chart{
        .title = "Gentoos have the long flippers",
        .caption = "Source: Palmer Station LTER; Horst, Hill and Gorman",
        .y = {.title = "Penguins"},
        .marks = {histogram(penguins,
                            {.x = "Flipper Length (mm)", .color = "Species", .bins = 30})},
    };
    publish(chart, "flippers");
}
