// A map of points: 209 airports, each named after its town.
#include "publish.hpp"

using namespace legible;

int main() {
    const Table airports = read_csv("data/texas-airports.csv");
    const Chart chart{
        .title = "The airports of Texas",
        .caption = "Source: Federal Aviation Administration",
        .width = 1100,
        .projection = Projection::mercator,
        .marks = {dot(airports, {.x = "longitude",
                                 .y = "latitude",
                                 .size = 3,
                                 .label = {.text = "city", .effort = label::Effort::best}})},
    };
    publish(chart, "airports");
}
