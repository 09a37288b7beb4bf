#include "harness/conflicts.hpp"
#include "harness/random.hpp"
#include "label/column/column.hpp"

#include <doctest/doctest.h>

namespace legible::label {
namespace {

constexpr Box column_frame{0, 0, 300, 200};

std::vector<ColumnLabel> names_at(double x, std::size_t count, testing::Random& random) {
    std::vector<ColumnLabel> names(count);
    for (ColumnLabel& name : names) {
        name = {{x, std::round(random.uniform(0, 20)) * 10}, 2, {random.uniform(20, 80), 13}};
    }
    return names;
}

TEST_CASE("a column keeps its anchors' order, in the frame's height, with no conflict") {
    testing::Random random(1);
    for (int round = 0; round < 200; ++round) {
        const std::vector<ColumnLabel> names = names_at(300, 1 + random.below(22), random);
        const double indent = column_indent(names, column_frame, 40);
        CHECK(place_column(names, column_frame, indent, Columns::one).has_value() ==
              (names.size() < 15));
        const auto placed = place_column(names, column_frame, indent, Columns::up_to_two).value();
        REQUIRE(placed.size() == names.size());
        CHECK(testing::first_conflict(placed) == "");
        CHECK(std::ranges::is_sorted(placed, {},
                                     [&](auto& one) { return names[one.site].anchor.y; }));
        CHECK(placed.front().box.y0 > -1e-9);
        CHECK(placed.back().box.y1 < 200 + 1e-9);
    }
    CHECK_FALSE(place_column(names_at(300, 26, random), column_frame, 17, Columns::up_to_two));
}

TEST_CASE("names that need not move have no leader") {
    const std::vector<ColumnLabel> names{{{300, 150}, 2, {40, 13}}, {{300, 50}, 2, {40, 13}}};
    const auto column = place_column(names, column_frame, 17, Columns::one).value();
    for (const PlacedLabel& placed : column) {
        CHECK(placed.leader.empty());
        CHECK(placed.box.center().y == names[placed.site].anchor.y);
    }
}

TEST_CASE("a crowd takes a second column rather than push a lone name away") {
    std::vector<ColumnLabel> names(9, {{300, 195}, 2, {40, 13}});
    names.push_back({{300, 110}, 2, {40, 13}});
    find_lone(names);
    REQUIRE(std::ranges::count(names, true, &ColumnLabel::is_lone) == 1);
    CHECK_FALSE(place_column(names, column_frame, 17, Columns::one));
    const auto placed = place_column(names, column_frame, 17, Columns::up_to_two).value();
    CHECK(placed.front().box.center().y == doctest::Approx(110));
    CHECK(testing::first_conflict(placed) == "");
}

TEST_CASE("labels beside a stack line up to its right") {
    testing::Random random(2);
    for (int round = 0; round < 100; ++round) {
        const auto placed = place_beside_stack(names_at(100, 6, random), {}, 120, column_frame);
        CHECK(testing::first_conflict(placed) == "");
        for (const PlacedLabel& one : placed) {
            CHECK(one.box.x0 == doctest::Approx(placed.front().box.x0));
            CHECK(one.box.x0 > 100);
        }
    }
}

} // namespace
} // namespace legible::label
