#include "data/cells.hpp"
#include "data/shown.hpp"
#include "harness/random.hpp"

#include <legible/value.hpp>

namespace legible::testing {
namespace {

TEST_CASE("a table takes vectors, lists, optionals, dates and structs") {
    using namespace std::chrono;
    struct Sale {
        std::string item;
        std::optional<int> count;
    };
    const std::vector<Sale> sales{{"tea", 3}, {"007", std::nullopt}};
    Table table;
    table.add("item", sales, &Sale::item).add("count", sales, &Sale::count);
    table.add("price", std::vector{0.1, 1e6}).add("day", {2025y / 3 / 4, 2025y / 2 / 30});
    CHECK(shown(table) ==
          "item: 'tea' '007' | count: 3 _ | price: 0.1 1000000 | day: 2025-03-04 _");
    CHECK(table.text("price", 1) == "1000000");
    CHECK(table.text("day", 0) == "2025-03-04");
    CHECK(table.text("count", 1).empty());
    CHECK(std::isnan(table.number("item", 1)));
}

TEST_CASE("bools and chars are text, floats keep their digits, and months are dates") {
    using namespace std::chrono;
    Table table;
    table.add("paid", std::vector<bool>{true, false}).add("grade", {'A', '\0'});
    table.add("price", std::vector<std::optional<float>>{19.99F, std::nullopt});
    table.add("month", {2025y / 3, 2025y / 4});
    CHECK(table.text("paid", 1) == "false");
    CHECK(table.text("grade", 0) == "A");
    CHECK(table.text("grade", 1).empty());
    CHECK(table.number("price", 0) == 19.99);
    CHECK(std::isnan(table.number("price", 1)));
    CHECK(table.text("month", 1) == "2025-04-01");
}

TEST_CASE("a value takes dates and times, and no bool or char") {
    using namespace std::chrono;
    static_assert(!std::is_convertible_v<char, Value> && !std::is_convertible_v<bool, Value>);
    static_assert(!std::is_convertible_v<const char*, Toggle>);
    CHECK(Value(2025y / 3) == Value("2025-03-01"));
    CHECK(Value(sys_days(2025y / 3 / 4) + 90min).text() == "2025-03-04T01:30:00Z");
    CHECK(error_of([] { return Value(2025y / 2 / 30); }) == "2025-02-30 is not a date");
}

TEST_CASE("copies of a table are independent") {
    Table first;
    first.add("a", {1});
    Table second = first;
    second.add("b", {2});
    first.add("c", {3});
    CHECK(shown(first) == "a: 1 | c: 3");
    CHECK(shown(second) == "a: 1 | b: 2");
}

TEST_CASE("a name matches in another letter case when that leaves no doubt") {
    Table table;
    table.add("Größe", {1}).add("ab", {2}).add("AB", {3});
    CHECK(table.number("GRÖSSE", 0) == 1);
    CHECK(table.number("Gro\u0308ße", 0) == 1);
    CHECK(table.number("AB", 0) == 3);
    CHECK(error_of([&] { table.type("Ab"); }) == mentions("unknown column \"Ab\""));
}

TEST_CASE("misuse of a table is an error, and leaves it as it was") {
    Table table;
    table.add("income", {1, 2});
    CHECK(error_of([&] { table.add("income", {3, 4}); }) == mentions("already has"));
    CHECK(error_of([&] { table.add("b", {3}); }) == mentions("1 value, but \"income\" has 2"));
    CHECK(error_of([&] { table.type("incom"); }) == mentions("did you mean \"income\""));
    CHECK(error_of([&] { table.text("income", 2); }) == mentions("no row 2"));
    CHECK(shown(table) == "income: 1 2");
}

TEST_CASE("cells of any length come back as they went in") {
    Random random(2);
    std::vector<std::string> expected;
    data::Cells cells;
    for (int count = 0; count < 300; ++count) {
        const std::size_t length = random.below(random.chance(0.1) ? 40000 : 260);
        cells.push_back(expected.emplace_back(length, static_cast<char>(random.below(256))));
    }
    data::Cells::Cursor cursor = cells.cursor();
    for (std::size_t row = 0; row < expected.size(); ++row) {
        CHECK(cells[row] == expected[row]);
        CHECK(cursor.next() == expected[row]);
    }
}

} // namespace
} // namespace legible::testing
