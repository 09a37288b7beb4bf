// Stacked bars with values and totals; thin segments get leaders.
#include "publish.hpp"

using namespace legible;

int main() {
    const Table years = read_csv("data/iowa-electricity.csv");
    const Chart chart{
        .title = "Iowa's electricity, every fourth year",
        .caption = "Source: US Energy Information Administration",
        .x = {.domain = {"2001-01-01", "2005-01-01", "2009-01-01", "2013-01-01", "2017-01-01"}},
        .y = {.title = "Net generation, GWh"},
        .color = {.palette = {"#717581", "#ffa90e", "#2b77c0"}},
        .marks = {bar(years, {.x = "year",
                              .y = "net_generation",
                              .color = "source",
                              .totals = true,
                              .label = {"net_generation"}})},
    };
    publish(chart, "electricity-bars");
}
