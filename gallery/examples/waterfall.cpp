// A waterfall: bars from one value to another.
#include "publish.hpp"

using namespace legible;

int main() {
    Table steps;
    steps.add("step", {"2001", "Fossil fuels", "Nuclear", "Renewables", "2017"});
    steps.add("from", {0, 40651, 34619, 35980, 0});
    steps.add("to", {40651, 34619, 35980, 56476, 56476});
    steps.add("change", {"40,651", "−6,032", "+1,361", "+20,496", "56,476"});
    steps.add("kind", {"Total", "Fall", "Rise", "Rise", "Total"});
    const Chart chart{
        .title = "Renewables account for all of Iowa's growth",
        .subtitle = "Change in net generation, GWh",
        .caption = "Source: US Energy Information Administration",
        .color = {.palette = {"#717581", "#bd1f01", "#2b77c0"}},
        .legend = {.position = LegendPosition::none},
        .marks = {bar(
            steps, {.x = "step", .y = "from", .to = "to", .color = "kind", .label = {"change"}})},
    };
    publish(chart, "waterfall");
}
