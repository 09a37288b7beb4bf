// Negative bars on a diverging colour scale, in the dark theme.
#include "publish.hpp"

using namespace legible;

int main() {
    const Table years = read_csv("data/global-temp.csv");
    const Chart chart{
        .title = "No year since 1976 has been below average",
        .subtitle = "Global surface temperature, against the average of 1951–1980",
        .caption = "Source: NASA GISS",
        .y = {.title = "", .format = "{+.1f} °C"},
        .color = {.scheme = ColorScheme::diverging},
        .legend = {.position = LegendPosition::none},
        .theme = {.base = ThemeBase::dark},
        .marks = {bar(years, {.x = "year", .y = "temp", .color = "temp"})},
    };
    publish(chart, "anomalies");
}
