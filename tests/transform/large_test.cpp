#include "harness/random.hpp"
#include "harness/stopping.hpp"
#include "transform/aggregate.hpp"
#include "transform/quantile.hpp"
#include "transform/steps/key_numbers.hpp"

#include <legible/transform.hpp>

#include <map>

namespace legible::testing {
namespace {

TEST_CASE("keys are numbered as a map would number them") {
    Random random(1);
    KeyNumbers numbers({});
    std::map<std::string, std::size_t> known;
    bool all_agree = true;
    for (int i = 0; i < 3000; ++i) {
        const std::string key = i % 100 == 7 ? "" : std::to_string(random.below(1000));
        const bool was_found = numbers.find(key).has_value();
        const auto [entry, is_new] = known.try_emplace(key, known.size());
        all_agree = all_agree && was_found != is_new && numbers.add(key) == entry->second &&
                    numbers.find(key) == entry->second;
    }
    CHECK(all_agree);
    CHECK(numbers.size() == known.size());
}

TEST_CASE("the median is that of the sorted values") {
    Random random(2);
    for (std::size_t count = 1; count < 40; ++count) {
        std::vector<double> values(count);
        std::ranges::generate(values, [&] { return std::round(random.uniform(0, 20)); });
        const double median = aggregated(values, Aggregate::median);
        std::ranges::sort(values);
        CHECK(median == quantile(values, 0.5));
    }
}

TEST_CASE("a window over many rows is the same if it may be stopped, and ends if it is") {
    constexpr int count = 30'000;
    const auto rows = std::views::iota(0, count);
    Table table;
    table.add("x", rows, [](int row) { return row * 7 % count; });
    const std::vector<Step> steps{{.derive = {{"place", "rank() over (order by x)"}}},
                                  {.where = "place = x + 1"}};
    const std::stop_source idle;
    CHECK(transform(table, steps, {.stop = idle.get_token()}).rows() == count);
    CHECK(error_once_stopped([&](const std::stop_token& stop) {
              transform(table, steps, {.stop = stop});
          }) == mentions("cancelled"));
}

} // namespace
} // namespace legible::testing
