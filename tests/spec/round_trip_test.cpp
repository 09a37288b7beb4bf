#include "layout/random_chart.hpp"
#include "spec/round_trip.hpp"

namespace legible::testing {
namespace {

void check_charts_in(const std::string& folder) {
    std::size_t checked = 0;
    for (const auto& entry : std::filesystem::directory_iterator(LEGIBLE_SOURCE_DIR "/" + folder)) {
        if (entry.path().extension() == ".json") {
            INFO(entry.path().string());
            check_round_trip(read_chart(entry.path()));
            ++checked;
        }
    }
    CHECK(checked > 0);
}

TEST_CASE("the charts that use every key survive being written") {
    check_charts_in("tests/compat/charts");
}

TEST_CASE("random charts survive being written") {
    constexpr std::size_t seeds_per_kind = 5;
    const std::size_t kinds = RandomChart::kinds();
    for (std::size_t seed = 0; seed < kinds * seeds_per_kind; ++seed) {
        CAPTURE(seed);
        Chart chart = RandomChart(seed).make(seed % kinds);
        chart.width = *chart.width + 300; // A canvas that is too small has no picture to compare.
        chart.height = chart.height ? std::optional(*chart.height + 200) : std::nullopt;
        check_round_trip(chart);
    }
}

} // namespace
} // namespace legible::testing
