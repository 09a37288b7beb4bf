#include <legible/legible.hpp>

#include <doctest/doctest.h>

namespace {

legible::Table cups() {
    legible::Table table;
    table.add("year", {2023, 2024, 2025}).add("tea", {1, 2, 3}).add("coffee", {4, 5, 6});
    return table;
}

} // namespace

TEST_CASE("each step works on a table alone") {
    legible::Table prices;
    prices.add("drink", {"tea", "coffee"}).add("price", {2, 3});
    const legible::Formula spent{.name = "spent", .expression = "cups * price"};
    const std::vector<legible::Step> steps{
        {.where = "year > 2023"},
        {.fold = legible::Fold{.except = {"year"}}, .as = {"drink", "cups"}},
        {.join = prices, .on = "drink"},
        {.derive = {spent, {"half", "spent / 2"}}},
        {.group = {"drink"}, .summarize = {{"total", "sum(half)"}}},
        {.sort = "total", .descending = true, .top = 1},
    };
    const legible::TransformOptions options{.limits = {.transform_bytes = 1'000'000},
                                            .stop = std::stop_token()};
    CHECK(legible::transform(cups(), steps, options).number("total", 0) == 16.5);
    CHECK(legible::transform(cups(), {{.fold = {.columns = {"tea", "coffee"}}}}).rows() == 6);
}

TEST_CASE("charts and marks take transforms, lists of columns, conditions and templates") {
    const legible::Chart chart{
        .marks = {legible::bar({}, {.x = "year",
                                    .y = {"tea", "coffee"},
                                    .label = {.where = "value > 5", .template_ = "{value} cups"},
                                    .transform = {{.top = 2}}})},
        .data = cups(),
        .transform = {{.sort = "year", .descending = true}}};
    CHECK(legible::layout(chart).svg().find("6 cups") != std::string::npos);
    CHECK_NOTHROW(legible::parse_chart(R"({"marks": [{"type": "line", "y": ["a", "b"]}]})"));
}

TEST_CASE("a position that may be a list is still a channel") {
    using Names = std::vector<std::string>;
    legible::LineOptions options{.x = {"a"}, .y = {"a", std::string("b"), "c"}};
    const legible::Channel& x = options.x;
    CHECK((x.text() == "a" && options.x == "a" && options.x == x && options.x != options.y));
    CHECK((options.y.columns() == Names{"a", "b", "c"} && !options.y.empty()));
    options.x = legible::Channel(2);
    options.y = legible::PositionChannel(Names{"a"});
    CHECK((options.x.number() == 2 && options.y.columns().size() == 1));
    options.y = {"a", "b"};
    CHECK(options.y.columns() == Names{"a", "b"});
    options.y = {};
    CHECK(options.y.empty());
}
