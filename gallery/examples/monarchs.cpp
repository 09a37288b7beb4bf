// Spans on a timeline, with the largest labels that sit directly at them, and one highlighted.
#include "publish.hpp"

using namespace legible;

int main() {
    const Chart chart{
        .title = "Eleven years without a monarch",
        .subtitle = "Who ruled England, and later Britain, between 1565 and 1820",
        .caption = "Source: The Royal Household. Reigns are shown only within these years.",
        .width = 800,
        .x = {.title = "", .format = "d"},
        .marks = {timeline(read_table("data/monarchs.json"),
                           {.x = "start", .to = "end", .label = {.text = "name", .max_size = 14}})},
        .highlight = {"Cromwell"},
    };
    publish(chart, "monarchs");
}
