#include "layout/promise.hpp"

namespace legible::testing {
namespace {

struct Job {
    std::string row;
    std::string name;
    double from = 0;
    double to = 0;
};

Figure gantt(const std::vector<Job>& jobs, std::optional<double> height = {},
             std::optional<double> opacity = {}) {
    Table table;
    table.add("row", jobs, &Job::row).add("name", jobs, &Job::name);
    table.add("from", jobs, &Job::from).add("to", jobs, &Job::to);
    return layout(
        {.height = height,
         .marks = {
             bar(table,
                 {.x = "from", .y = "row", .to = "to", .opacity = opacity, .label = {"name"}})}});
}

Box task_box(const Figure& figure, std::size_t index) {
    return items_of<scene::Rectangle>(figure).at(index).box;
}

TEST_CASE("paper shows between tasks that adjoin, and nowhere else") {
    const Figure figure =
        gantt({{"A", "a", 0, 4}, {"A", "b", 4, 6}, {"A", "c", 7, 9}, {"B", "d", 6, 7}});
    std::vector<scene::Rule> seams = items_of<scene::Rule>(figure);
    std::erase_if(
        seams, [](const scene::Rule& rule) { return rule.stroke.color != Color{255, 255, 255}; });
    REQUIRE(seams.size() == 2);
    CHECK(seams[0].from.x == doctest::Approx(task_box(figure, 0).x1 - 0.5));
    CHECK(seams[1].from.x == doctest::Approx(task_box(figure, 1).x0 + 0.5));
}

TEST_CASE("a task's name lies in it, wrapped if need be, or else beside its row") {
    const Figure figure = gantt({{"A", "Lay the keel", 0, 40},
                                 {"A", "Raise the frames", 40, 50},
                                 {"A", "Caulk the seams", 50, 52},
                                 {"A", "Rig", 52, 100}});
    CHECK(box_of(figure, "Lay the keel").center().x ==
          doctest::Approx(task_box(figure, 0).center().x));
    CHECK(text_named(figure, "Raise the frames").shaped.lines.size() == 2);
    CHECK(contains(task_box(figure, 1), box_of(figure, "Raise the frames")));
    const Box beside = box_of(figure, "Caulk the seams");
    CHECK(beside.center().x == doctest::Approx(task_box(figure, 2).center().x));
    CHECK(task_box(figure, 2).y0 - beside.y1 == doctest::Approx(7));
}

TEST_CASE("a name keeps to the part of its task that no other covers") {
    const Figure figure = gantt({{"A", "Under", 0, 100}, {"A", "Over", 30, 90}}, {}, 0.6);
    CHECK(task_box(figure, 0).y0 == task_box(figure, 1).y0);
    CHECK(box_of(figure, "Under").x1 < task_box(figure, 1).x0);
}

TEST_CASE("tasks that overlap get lanes of their row, and no more than they need") {
    const std::vector<Job> jobs{{"A", "Hull", 0, 10},
                                {"A", "Deck", 6, 16},
                                {"A", "Mast", 10, 20},
                                {"A", "Survey", 12, 12},
                                {"B", "Sails", 0, 20}};
    const Figure figure = gantt(jobs);
    CHECK(broken_promise(figure, Roominess::roomy) == "");
    CHECK(task_box(figure, 0).y0 == task_box(figure, 2).y0);
    CHECK(task_box(figure, 0).y1 < task_box(figure, 1).y0);
    CHECK(task_box(figure, 1).y1 < task_box(figure, 3).y0);
    CHECK(task_box(figure, 1).center().y == doctest::Approx(box_of(figure, "A").center().y));
    CHECK(task_box(figure, 4).center().y == doctest::Approx(box_of(figure, "B").center().y));
    CHECK(contains(task_box(figure, 1), box_of(figure, "Deck")));
}

TEST_CASE("where lanes are close, short tasks in the last are named below it") {
    const Figure figure = gantt({{"A", "Hull", 0, 100},
                                 {"A", "Inspect", 20, 22},
                                 {"A", "Certify", 23, 25},
                                 {"A", "Paint", 26, 90},
                                 {"B", "Mast", 0, 50},
                                 {"B", "Boom", 0, 50},
                                 {"B", "Sail", 0, 50},
                                 {"B", "Ropes", 0, 50}},
                                230);
    CHECK(broken_promise(figure, Roominess::roomy) == "");
    CHECK(box_of(figure, "Inspect").y0 > task_box(figure, 1).y1);
}

TEST_CASE("rows get thinner, so that every short task is named between them") {
    std::vector<Job> jobs;
    for (int row = 0; row < 8; ++row) {
        double from = row;
        for (const double length : {1.0, 2.0, 30.0, 1.5, 1.0, 40.0}) {
            jobs.push_back({"Row " + std::to_string(row), "Step " + std::to_string(jobs.size()),
                            from, from + length});
            from += length;
        }
    }
    for (const std::optional<double> height : {std::optional<double>(), std::optional(400.0)}) {
        CHECK(broken_promise(gantt(jobs, height), Roominess::roomy) == "");
    }
}

} // namespace
} // namespace legible::testing
