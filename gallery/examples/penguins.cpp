// Shapes, least-squares lines, and a legend in an empty corner.
#include "publish.hpp"

using namespace legible;

int main() {
    const Table penguins = read_table("data/penguins.json");
    const char* const flipper = "Flipper Length (mm)";
    const char* const mass = "Body Mass (g)";
    const Chart chart{
        .title = "Longer flippers, heavier penguins",
        .caption = "Source: Palmer Station LTER; Horst, Hill and Gorman",
        .legend = {.position = LegendPosition::inside},
        .marks = {dot(penguins, {.x = flipper, .y = mass, .color = "Species", .shape = "Species"}),
                  trend(penguins, {.x = flipper, .y = mass, .color = "Species", .width = 2})},
    };
    publish(chart, "penguins");
}
