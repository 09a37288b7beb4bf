#include "harness/random.hpp"
#include "layout/promise.hpp"

namespace legible::testing {
namespace {

const Label hasty_key{.text = "name", .effort = label::Effort::fast, .overflow = Overflow::key};

/// A normal cloud in two halves, whose first row lies far out.
Table samples(int rows, const std::string& prefix = "Sample ") {
    Random random(5);
    const auto all = std::views::iota(0, rows);
    Table table;
    table.add("x", all, [&](int row) { return row == 0 ? -4 : random.normal(0, 1); });
    table.add("y", all, [&](int row) { return row == 0 ? 4 : random.normal(0, 1); });
    table.add("half", all, [](int row) { return row % 2 == 0 ? "Even" : "Odd"; });
    return table.add("name", all, [&](int row) { return prefix + std::to_string(row); });
}

Figure with_dots(Chart chart, const Table& table, const Label& label) {
    chart.marks = {dot(table, {.x = "x", .y = "y", .label = label})};
    return layout(chart);
}

Label without_key(Label label) {
    label.overflow = Overflow::drop;
    return label;
}

Texts numbers_of(const Figure& figure, TextRole role) {
    Texts texts = sorted(texts_of(figure, role));
    std::erase_if(texts, [](const std::string& text) { return text.starts_with("Sample"); });
    return texts;
}

void check_key(const Figure& figure) {
    CHECK(numbers_of(figure, TextRole::key) == numbers_of(figure, TextRole::label));
    CHECK(broken_promise(figure) == "");
}

double plot_height(const Figure& figure) {
    return figure.report().labelings.at(0).scatter->frame.height();
}

TEST_CASE("a key beside the plot never leaves more labels out than no key does") {
    for (const auto& [rows, size] :
         {std::pair(12, Size{200, 150}), std::pair(20, Size{320, 170}),
          std::pair(30, Size{420, 260}), std::pair(45, Size{560, 300})}) {
        CAPTURE(rows);
        const Table table = samples(rows, "Sample with a long name ");
        const Chart canvas{.width = size.width, .height = size.height};
        const Figure plain = with_dots(canvas, table, without_key(hasty_key));
        const Figure keyed = with_dots(canvas, table, hasty_key);
        REQUIRE_FALSE(plain.report().dropped.empty());
        const bool has_key = !texts_of(keyed, TextRole::key).empty();
        CHECK(keyed.report().dropped.size() + (has_key ? 1 : 0) <= plain.report().dropped.size());
        check_key(keyed);
    }
}

TEST_CASE("labels that have room stay names, and only the rest become numbers") {
    const Table table = samples(100);
    for (const Chart& canvas : {Chart{.width = 520}, Chart{.width = 700, .height = 450},
                                Chart{.facet = {.by = "half"}}}) {
        CAPTURE(canvas.width.value_or(0));
        const Figure figure = with_dots(canvas, table, hasty_key);
        const Texts labels = texts_of(figure, TextRole::label);
        CHECK(labels.size() == 100);
        CHECK(std::ranges::count(labels, "Sample 0") == 1);
        CHECK_FALSE(numbers_of(figure, TextRole::key).empty());
        CHECK(numbers_of(figure, TextRole::key).size() < 75);
        check_key(figure);
    }
}

TEST_CASE("names come back in a plot that cannot grow enough for every number") {
    const Figure figure = with_dots({.width = 300}, samples(260), hasty_key);
    REQUIRE_FALSE(figure.report().dropped.empty());
    CHECK(std::ranges::count(texts_of(figure, TextRole::label), "Sample 0") == 1);
    check_key(figure);
}

TEST_CASE("the plot does not grow for labels that their own options hold back") {
    const Table table = samples(60);
    std::vector<Label> labels(4, hasty_key);
    labels[0].within = Region{.x = {0, 0.5}, .y = {0, 0.5}};
    labels[1].avoid = {{.x = {-9, 2}}};
    labels[2].max_leader = 2;
    labels[3].relax = false;
    for (std::size_t i = 0; i < labels.size(); ++i) {
        CAPTURE(i);
        const Table& dots = labels[i].relax ? table : samples(200);
        const Figure plain = with_dots({.width = 300}, dots, without_key(labels[i]));
        const Figure keyed = with_dots({.width = 300}, dots, labels[i]);
        REQUIRE_FALSE(keyed.report().dropped.empty());
        CHECK(plot_height(keyed) == plot_height(plain));
        CHECK(keyed.report().dropped.size() <= plain.report().dropped.size());
        check_key(keyed);
    }
}

TEST_CASE("a mark that can have no key says so when it loses labels") {
    const Table table = Table().add("name", std::views::iota(0, 60),
                                    [](int row) { return "Slice " + std::to_string(row); });
    const Mark slices = pie(table, {.label = hasty_key});
    CHECK(warnings_of(layout({.width = 260, .height = 160, .marks = {slices}})) ==
          mentions(R"(marks[0].label: "overflow": "key" does nothing)"));
    CHECK(warnings_of(layout({.width = 900, .height = 700, .marks = {slices}})) == "");
}

} // namespace
} // namespace legible::testing
