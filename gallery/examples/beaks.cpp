// Means with intervals, in the theme for grey print.
#include "publish.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

using namespace legible;

int main() {
    const Table penguins = read_table("data/penguins.json");
    std::map<std::string, std::vector<double>> beaks;
    for (std::size_t row = 0; row < penguins.rows(); ++row) {
        if (const double length = penguins.number("Beak Length (mm)", row); !std::isnan(length)) {
            beaks[penguins.text("Species", row) + " on " + penguins.text("Island", row)].push_back(
                length);
        }
    }
    Table groups;
    groups.add("group", beaks, [](const auto& group) { return group.first; });
    groups.add("least", beaks, [](const auto& group) { return std::ranges::min(group.second); });
    groups.add("most", beaks, [](const auto& group) { return std::ranges::max(group.second); });
    groups.add("mean", beaks, [](const auto& group) {
        return std::reduce(group.second.begin(), group.second.end()) /
               static_cast<double>(group.second.size());
    });

    const Chart chart{
        .title = "A beak tells the species, not the island",
        .caption = "Source: Palmer Station LTER; Horst, Hill and Gorman",
        .height = 340,
        .x = {.title = "Beak length, mm: least, mean and most"},
        .theme = {.base = ThemeBase::print},
        .marks = {error_bar(groups, {.x = "least", .y = "group", .to = "most"}),
                  dot(groups, {.x = "mean",
                               .y = "group",
                               .size = 5,
                               .label = {.text = "mean", .direction = label::Direction::top}})},
    };
    publish(chart, "beaks");
}
