// Box plots, sorted by median, with their outliers named.
#include "publish.hpp"

using namespace legible;

int main() {
    const Table countries = read_csv("data/countries.csv");
    const Chart chart{
        .title = "The countries that their regions left behind",
        .caption = "Source: Gapminder Foundation. Whiskers reach 1.5 interquartile ranges.",
        .y = {.title = "Life expectancy, years"},
        .marks = {box(countries, {.x = "region",
                                  .y = "health",
                                  .color = "region",
                                  .sort = Sort::descending,
                                  .label = {"country"}})},
    };
    publish(chart, "life-by-region");
}
