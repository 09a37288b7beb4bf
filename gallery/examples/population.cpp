// Horizontal bars, summed by category and sorted.
#include "publish.hpp"

using namespace legible;

int main() {
    const Table countries = read_csv("data/countries.csv");
    const Chart chart{
        .title = "More than half of us live in the south and east of Asia",
        .subtitle = "Population by region",
        .caption = "Source: Gapminder Foundation",
        .height = 340,
        .x = {.visible = false},
        .marks = {bar(
            countries,
            {.x = "population", .y = "region", .sort = Sort::descending, .label = {"population"}})},
    };
    publish(chart, "population");
}
