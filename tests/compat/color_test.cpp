#include <legible/legible.hpp>

#include <doctest/doctest.h>

namespace {

TEST_CASE("a highlight, a colour map and classes") {
    using namespace legible;
    const Table table = parse_table("drink,sold\nTea,3\nCoffee,5\n");
    const auto warnings = [&](const char* column, const ColorScale& color) {
        const Chart chart{.color = color,
                          .marks = {dot(table, {.x = "sold", .y = "sold", .color = column})},
                          .highlight = {"Tea"}};
        return layout(chart).report().warnings.size();
    };
    CHECK(warnings("drink", {.map = {{"Tea", "teal"}}}) == 0);
    CHECK(warnings("sold", {.breaks = {4}}) == 0);
    CHECK(warnings("sold", {.quantiles = 2}) == 0);
}

} // namespace
