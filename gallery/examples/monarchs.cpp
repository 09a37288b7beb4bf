// Spans on a timeline, with the largest labels that sit directly at them.
#include "publish.hpp"

using namespace legible;

int main() {
    Table reigns = read_table("data/monarchs.json");
    reigns.add("house", std::vector<std::string>{"Tudor", "Stuart", "Stuart", "Interregnum",
                                                 "Stuart", "Stuart", "Stuart", "Stuart", "Hanover",
                                                 "Hanover", "Hanover", "Hanover"});
    const Chart chart{
        .title = "Three royal houses and a republic",
        .subtitle = "Who ruled England, and later Britain, between 1565 and 1820",
        .caption = "Reigns: The Royal Household. W&M is William III and Mary II. Elizabeth reigned "
                   "from 1558, and George IV until 1830.",
        .width = 800,
        .x = {.title = "", .format = "d"},
        .color = {.palette = {"#0d7680", "#990f3d", "#66605c", "#0f5499"}},
        .marks = {timeline(reigns, {.x = "start",
                                    .to = "end",
                                    .color = "house",
                                    .label = {.text = "name", .max_size = 14}})},
    };
    publish(chart, "monarchs");
}
