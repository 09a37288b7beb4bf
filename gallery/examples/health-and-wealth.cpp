// 187 labelled dots on a log axis.
#include "publish.hpp"

using namespace legible;

int main() {
    const Table countries = read_csv("data/countries.csv");
    const Chart chart{
        .title = "Richer countries live longer",
        .subtitle = "Life expectancy and income per person in 187 countries",
        .caption = "Source: Gapminder Foundation",
        .width = 1280,
        .height = 960,
        .x = {.type = ScaleType::log, .title = "Income per person", .format = "$"},
        .y = {.title = "Life expectancy, years", .domain = {47, 88}},
        .marks = {dot(countries, {.x = "income",
                                  .y = "health",
                                  .color = "region",
                                  .label = {.text = "country", .effort = label::Effort::best}})},
    };
    publish(chart, "health-and-wealth");
}
