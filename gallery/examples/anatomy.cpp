// An annotated image. The image is a chart, and its layout report says where its parts are.
#include "publish.hpp"

#include <map>

using namespace legible;

int main() {
    const Table years = read_csv("data/iowa-electricity.csv");
    const Figure specimen = layout({
        .title = "Electricity in Iowa",
        .subtitle = "By source, 2001–2017",
        .caption = "Source: US Energy Information Administration",
        .width = 560,
        .height = 380,
        .y = {.title = "GWh"},
        .theme = {.background = "#f4f2ee"},
        .marks = {line(years, {.x = "year", .y = "net_generation", .color = "source"})},
    });
    const std::map<std::string, std::string> notes{
        {"Electricity in Iowa", "Title"},
        {"By source, 2001–2017", "Subtitle"},
        {"GWh", "Axis title"},
        {"30,000", "Ticks at round values"},
        {"Renewables", "A series named at its end"},
        {"Nuclear Energy", "Text darkened until it reads"},
        {"Source: US Energy Information Administration", "Caption"},
    };
    std::vector<DrawnText> parts = specimen.report().texts;
    std::erase_if(parts, [&](const DrawnText& part) { return !notes.contains(part.text); });

    constexpr double scale = 2;
    const auto outer_edge = [](const DrawnText& part) {
        return scale * (part.box.x0 < 280 ? part.box.x0 - 6 : part.box.x1 + 6);
    };
    Table table;
    table.add("x", parts, outer_edge);
    table.add("y", parts, [](const DrawnText& part) { return scale * part.box.center().y; });
    table.add("note", parts, [&](const DrawnText& part) { return notes.at(part.text); });

    const Chart chart{
        .title = "The parts of a chart",
        .width = 940,
        .marks = {image(parse_image(specimen.png({.scale = scale})), {.avoid_busy = 1}),
                  dot(table,
                      {.x = "x",
                       .y = "y",
                       .color = "black",
                       .size = 2.5,
                       .label = {.text = "note", .method = LabelMethod::boundary, .size = 13}})},
    };
    publish(chart, "anatomy");
}
