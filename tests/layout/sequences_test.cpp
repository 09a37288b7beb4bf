#include "layout/promise.hpp"

// Axes of months and years, and the annotations on them.
namespace legible::testing {
namespace {

using namespace std::chrono;

Table months_of_2025(const std::vector<int>& months) {
    Table table;
    table.add("month", months, [](int month) { return 2025y / month; });
    return table.add("n", months);
}

Figure annotated(const Table& table, const Mark& annotation) {
    return layout(
        {.x = {.format = "%b"}, .marks = {annotation, bar(table, {.x = "month", .y = "n"})}});
}

double middle_of(const Figure& figure, const std::string& tick) {
    return box_of(figure, tick).center().x;
}

TEST_CASE("a band covers the whole months that its dates fall in, and adds none") {
    const Table table = months_of_2025({1, 2, 3, 4, 5});
    const auto covered = [&](year_month_day from, year_month_day to) {
        const Figure figure = annotated(table, band({}, {.x = from, .to = to}));
        CHECK(middle_of(figure, "May") - middle_of(figure, "Apr") ==
              doctest::Approx(middle_of(figure, "Mar") - middle_of(figure, "Feb")));
        const double step = middle_of(figure, "Feb") - middle_of(figure, "Jan");
        const double start = middle_of(figure, "Jan") - step / 2;
        const Box box = items_of<scene::Rectangle>(figure).front().box;
        return std::pair(std::round((box.x0 - start) / step * 100) / 100,
                         std::round((box.x1 - start) / step * 100) / 100);
    };
    CHECK(covered(2025y / 3 / 15, 2025y / 4 / 30) == std::pair(2.0, 4.0));
    CHECK(covered(2024y / 6 / 1, 2025y / 2 / 1) == std::pair(0.0, 2.0));
    CHECK(covered(2025y / 5 / 31, 2026y / 1 / 1) == std::pair(4.0, 5.0));
}

TEST_CASE("the last day of a quarter stands for the quarter that it ends") {
    Table table;
    table.add("month", {2025y / 3 / 31, 2025y / 6 / 30, 2025y / 9 / 30}).add("n", {1, 2, 3});
    for (const auto& [date, tick] :
         {std::pair(2025y / 1 / 1, "Mar"), std::pair(2025y / 4 / 1, "Jun"),
          std::pair(2025y / 9 / 29, "Sep")}) {
        const Figure figure = annotated(table, band({}, {.x = date, .to = date}));
        CHECK(items_of<scene::Rectangle>(figure).front().box.center().x ==
              doctest::Approx(middle_of(figure, tick)));
    }
    CHECK(annotated(table, rule({}, {.x = 2025y / 10 / 1})).report().warnings.size() == 1);
}

TEST_CASE("an annotation that the categories have no place for is left out, with a warning") {
    const Table table = months_of_2025({1, 2, 3});
    for (const Mark& stray : {band({}, {.x = 2025y / 4, .to = 2025y / 5}), rule({}, {.x = "Marr"}),
                              text({}, {.x = 2024y / 12, .y = 1, .label = {"Note"}})}) {
        const Figure figure = annotated(table, stray);
        CHECK(texts_of(figure, TextRole::tick) == Texts{"Jan", "Feb", "Mar", "0", "1", "2", "3"});
        CHECK(figure.report().warnings.size() == 1);
    }
}

TEST_CASE("a rule between two years lies between their bars, in every facet") {
    const Figure figure =
        figure_of(R"({"data": {"year": [2020, 2021], "n": [1, 2], "f": ["a", "b"]},
        "facet": {"by": "f", "columns": 1},
        "marks": [{"type": "bar", "x": "year", "y": "n"}, {"type": "rule", "x": 2020.5, "width": 3}]})");
    const double between = (middle_of(figure, "2020") + middle_of(figure, "2021")) / 2;
    CHECK(std::ranges::count_if(items_of<scene::Rule>(figure), [&](const scene::Rule& each) {
              return each.stroke.width == 3 && std::abs(each.from.x - between) < 0.01;
          }) == 2);
}

TEST_CASE("a month without rows keeps its place, and each month its name") {
    const Table table = months_of_2025({1, 2, 3, 4, 5, 6, 7, 9, 10, 11, 12});
    const Figure figure = layout(
        {.width = 600, .y = {.visible = false}, .marks = {bar(table, {.x = "month", .y = "n"})}});
    CHECK(texts_of(figure, TextRole::tick) == Texts{"Jan\n2025", "Feb", "Mar", "Apr", "May", "Jun",
                                                    "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"});
}

TEST_CASE("only a run of dates is filled in") {
    const auto ticks = [](const std::vector<year_month_day>& dates) {
        return texts_of(layout({.x = {.format = "%e %b"},
                                .y = {.visible = false},
                                .marks = {bar(Table().add("day", dates), {.x = "day"})}}),
                        TextRole::tick);
    };
    CHECK(ticks({2025y / 1 / 31, 2025y / 3 / 31, 2025y / 4 / 30}) ==
          Texts{"31 Jan", "28 Feb", "31 Mar", "30 Apr"});
    CHECK(ticks({2025y / 1 / 6, 2025y / 1 / 13, 2025y / 1 / 27}) ==
          Texts{"6 Jan", "13 Jan", "20 Jan", "27 Jan"});
    CHECK(ticks({2025y / 1 / 6, 2025y / 1 / 7, 2025y / 5 / 9}) == Texts{"6 Jan", "7 Jan", "9 May"});
}

TEST_CASE("uneven numbers are not thinned in silence") {
    const auto sizes = std::views::iota(1, 31);
    Table table;
    table.add("size", sizes, [](int i) { return 100'000 + i * i; });
    const Figure figure =
        layout({.width = 300, .y = {.visible = false}, .marks = {bar(table, {.x = "size"})}});
    CHECK(texts_of(figure, TextRole::tick).size() + figure.report().dropped.size() == 30);
}

TEST_CASE("ticks are no closer than the data's months") {
    const Figure figure =
        layout({.y = {.visible = false},
                .marks = {line(months_of_2025({1, 2, 3, 4}), {.x = "month", .y = "n"})}});
    CHECK(texts_of(figure, TextRole::tick) == Texts{"Jan\n2025", "Feb", "Mar", "Apr"});
}

TEST_CASE("an annotation's label is not taken for a column that it resembles") {
    const auto label_of = [](const Channel& y, const std::string& text) {
        return texts_of(
            layout({.marks = {rule(Table().add("target", {7}), {.y = y, .label = {text}})}}),
            TextRole::label);
    };
    CHECK(label_of(3, "target") == Texts{"target"});
    CHECK(label_of("target", "Target") == Texts{"Target"});
    CHECK(label_of("target", "target") == Texts{"7"});
}

} // namespace
} // namespace legible::testing
