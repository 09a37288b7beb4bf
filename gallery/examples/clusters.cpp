// A name for each cluster, where it is densest, in place of a legend.
#include "publish.hpp"

#include <cmath>
#include <random>

using namespace legible;

int main() {
    struct Kind {
        const char* name;
        Point center;
        double length;
        double bend;
        int cells;
    };
    const std::vector<Kind> kinds{
        {"T cells", {-5, 3}, 1.9, 0.22, 2600},         {"NK cells", {-1, 6.6}, 1, -0.1, 800},
        {"B cells", {-6, -5.5}, 1.3, -0.2, 1300},      {"Monocytes", {6, 1}, 1.8, -0.25, 2200},
        {"Dendritic cells", {5, -5.5}, 0.9, 0.1, 500}, {"Platelets", {-0.3, -2.6}, 0.2, 0, 60}};
    std::mt19937 random(3);
    std::normal_distribution<double> normal;
    std::vector<double> x;
    std::vector<double> y;
    std::vector<std::string> type;
    for (const Kind& kind : kinds) {
        for (int i = 0; i < kind.cells; ++i) {
            const double along = 2 * kind.length * std::tanh(0.55 * normal(random));
            x.push_back(kind.center.x + along + 0.15 * kind.length * normal(random));
            y.push_back(kind.center.y + kind.bend * along * along +
                        0.5 * kind.length * normal(random));
            type.emplace_back(kind.name);
        }
    }
    Table table;
    table.add("x", x).add("y", y).add("type", type);

    const Chart chart{
        .title = "Six kinds of blood cell",
        .caption = "Simulated data",
        .height = 560,
        .x = {.visible = false},
        .y = {.visible = false},
        .marks = {dot(
            table,
            {.x = "x",
             .y = "y",
             .color = "type",
             .size = 1.6,
             .label = {.text = "type", .size = 13, .weight = "bold", .per = LabelPer::group}})},
    };
    publish(chart, "clusters");
}
