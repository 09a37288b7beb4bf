// Stacked layers, named inside where a name fits.
#include "publish.hpp"

using namespace legible;

int main() {
    const Table years = read_csv("data/iowa-electricity.csv");
    const Chart chart{
        .title = "Renewables now rival fossil fuels in Iowa",
        .caption = "Source: US Energy Information Administration",
        .y = {.title = "Net generation, GWh"},
        .color = {.palette = {"#717581", "#ffa90e", "#2b77c0"}},
        .marks = {area(years, {.x = "year", .y = "net_generation", .color = "source"})},
    };
    publish(chart, "electricity-area");
}
