// Bars and a line on two axes, over a column that the program adds.
#include "publish.hpp"

#include <array>

using namespace legible;

int main() {
    Table days = read_csv("data/seattle-weather.csv");
    constexpr std::array names{"Jan", "Feb", "Mar", "Apr", "May", "Jun",
                               "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"};
    std::vector<std::string> months(days.rows());
    for (std::size_t row = 0; row < days.rows(); ++row) {
        months[row] = names.at(std::stoul(days.text("date", row).substr(5, 2)) - 1);
    }
    days.add("month", months);

    const Chart chart{
        .title = "Seattle's summers are dry",
        .caption = "Source: NOAA, 2012–2015",
        .y = {.title = "Rain a day, mm"},
        .y2 = {.title = "Daily high, °C", .zero = true},
        .marks = {bar(days, {.x = "month",
                             .y = "precipitation",
                             .color = "#8fbbe6",
                             .aggregate = Aggregate::mean,
                             .name = "Rain"}),
                  line(days, {.x = "month",
                              .y = "temp_max",
                              .color = "#bd1f01",
                              .curve = Curve::monotone,
                              .aggregate = Aggregate::mean,
                              .name = "Daily high",
                              .axis = YAxis::y2})},
    };
    publish(chart, "climate");
}
