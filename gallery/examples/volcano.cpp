// Named genes among 12,000, with the axes and the colours computed from raw columns.
#include "publish.hpp"

#include <cmath>
#include <random>

using namespace legible;

int main() {
    struct Gene {
        std::string name;
        double fold;
        double p;
        bool studied;
    };
    std::mt19937 random(7);
    std::normal_distribution<double> normal;
    std::vector<Gene> genes;
    for (int i = 1; i <= 12'000; ++i) {
        const double change = normal(random) * (i % 12 == 0 ? 1.6 : 0.55);
        const double score = change * std::exp(0.3 * normal(random)) + 0.6 * normal(random);
        genes.push_back({"G" + std::to_string(i), std::exp2(change),
                         std::pow(10, -std::pow(std::abs(score), 1.4)), i % 800 == 0});
    }
    Table table;
    table.add("gene", genes, &Gene::name).add("fold", genes, &Gene::fold).add("p", genes, &Gene::p);
    table.add("studied", genes, [](const Gene& gene) { return gene.studied ? 1 : 0; });

    const Step computed{.derive = {{"change", "log2(fold)"},
                                   {"evidence", "-log10(p)"},
                                   {"verdict", "case when p >= 0.01 then 'No clear change' "
                                               "when fold > 1 then 'Up' else 'Down' end"}}};
    const Chart chart{
        .title = "The strongest genes, and fifteen that were studied before",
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
                              .label = {.text = "gene",
                                        .where = "studied or rank() over (order by p) <= 12"}}),
                  rule({}, {.y = 2, .color = "gray", .dash = {4, 3}, .label = {"p = 0.01"}})},
        .transform = {computed},
    };
    publish(chart, "volcano");
}
