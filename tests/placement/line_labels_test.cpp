#include "harness/random.hpp"
#include "layout/promise.hpp"

namespace legible::testing {
namespace {

Figure stops_at(const std::vector<Point>& points, std::optional<label::LineModel> model = {}) {
    Table table;
    table.add("x", points, &Point::x).add("y", points, &Point::y);
    table.add("name", std::views::iota(std::size_t{0}, points.size()),
              [](std::size_t row) { return "Stop " + std::to_string(row); });
    const Label label{.text = "name", .method = LabelMethod::line, .model = model};
    return layout({.x = {.domain = {-110, 110}},
                   .y = {.domain = {-110, 110}},
                   .marks = {dot(table, {.x = "x", .y = "y", .label = label})}});
}

TEST_CASE("labels along a line of any slope clear the dots and each other") {
    Random random(8);
    for (const Point run : {Point{1, 0}, {0, 1}, {1, 1}, {1, -0.2}, {0.1, -1}}) {
        for (int round = 0; round < 8; ++round) {
            std::vector<Point> points(1 + random.below(14));
            std::ranges::generate(points, [&] { return run * random.uniform(-100, 100); });
            const Figure figure = stops_at(points);
            CHECK(broken_promise(figure) == "");
            CHECK(texts_of(figure, TextRole::label).size() == points.size());
            CHECK_FALSE(figure.report().labelings.front().placement.labels.empty());
            const std::vector<scene::Dot> dots = items_of<scene::Dots>(figure).front().dots;
            for (const DrawnText& text : figure.report().texts) {
                CHECK(std::ranges::all_of(dots, [&](const scene::Dot& dot) {
                    return distance({dot.x, dot.y}, text.box) >= dot.radius;
                }));
            }
        }
    }
}

TEST_CASE("what no corner can hold goes on to the scatter labeler") {
    const Report report = stops_at(std::vector<Point>(6, {0, 0})).report();
    REQUIRE(report.labelings.size() == 2);
    CHECK(report.labelings[0].method == "line");
    CHECK(report.labelings[0].placement.labels.size() == 4);
    CHECK(report.labelings[1].placement.labels.size() == 2);
}

TEST_CASE("sliding labels are centred on dots that have room") {
    const Figure figure = stops_at({{-50, 0}, {0, 0}, {50, 0}}, label::LineModel::sliding);
    const scene::Dot middle = items_of<scene::Dots>(figure).front().dots[1];
    CHECK(box_of(figure, "Stop 1").center().x == doctest::Approx(middle.x));
}

TEST_CASE("a dot off the line is named by its row") {
    CHECK(error_of([] { stops_at({{0, 0}, {10, 10}, {20, 26}, {30, 30}}); }) ==
          mentions("marks[0].label.method: row 3 is not on the straight line"));
    CHECK(error_of([] { stops_at({{0, 0}, {10, 10}}, label::LineModel::sliding); }) ==
          mentions("marks[0].label.model: sliding labels need a horizontal line"));
}

} // namespace
} // namespace legible::testing
