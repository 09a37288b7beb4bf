// The top 40 of 5,000 points, from a vector of structs.
#include "publish.hpp"

#include <cmath>
#include <random>

using namespace legible;

int main() {
    struct Gene {
        std::string name;
        double change;
        double evidence;
    };
    std::mt19937 random(7);
    std::normal_distribution<double> normal;
    std::vector<Gene> genes;
    for (int i = 1; i <= 5000; ++i) {
        const double change = normal(random) * (i % 12 == 0 ? 1.7 : 0.55);
        const double score = change * std::exp(0.3 * normal(random)) + 0.6 * normal(random);
        genes.push_back({"G" + std::to_string(i), change, std::pow(std::abs(score), 1.4)});
    }
    const auto verdict = [](const Gene& gene) {
        const char* direction = gene.change > 0 ? "Up" : "Down";
        return gene.evidence > 2 ? direction : "No clear change";
    };
    Table table;
    table.add("gene", genes, &Gene::name).add("change", genes, &Gene::change);
    table.add("evidence", genes, &Gene::evidence).add("verdict", genes, verdict);

    const Chart chart{
        .title = "Forty genes stand out",
        .caption = "Simulated data",
        .width = 800,
        .height = 600,
        .x = {.title = "Fold change, log₂"},
        .y = {.title = "Significance, −log₁₀ p"},
        .color = {.domain = {"Down", "Up", "No clear change"},
                  .palette = {"#2b77c0", "#bd1f01", "#b4b4b4"}},
        .marks = {dot(table, {.x = "change",
                              .y = "evidence",
                              .color = "verdict",
                              .label = {.text = "gene", .priority = "evidence", .top = 40}}),
                  rule({}, {.y = 2, .color = "gray", .dash = {4, 3}, .label = {"p = 0.01"}})},
    };
    publish(chart, "volcano");
}
