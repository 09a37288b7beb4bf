// Bubbles, with the most populous named: inside where a name fits.
#include "publish.hpp"

using namespace legible;

int main() {
    const Table countries = read_csv("data/countries.csv");
    const Chart chart{
        .title = "Where most people live, and how long",
        .subtitle = "The 45 most populous countries are named",
        .caption = "Source: Gapminder Foundation",
        .width = 1000,
        .height = 680,
        .x = {.type = ScaleType::log, .title = "Income per person", .format = "$"},
        .y = {.title = "Life expectancy, years"},
        .size = {.title = "People"},
        .marks = {dot(countries,
                      {.x = "income",
                       .y = "health",
                       .color = "region",
                       .size = "population",
                       .label = {.text = "country", .priority = "population", .top = 45}})},
    };
    publish(chart, "bubbles");
}
