#include "harness/random.hpp"
#include "layout/promise.hpp"

#include <array>

namespace legible::testing {
namespace {

Table events_at(const std::vector<double>& starts, const std::string& stem = "Event ") {
    Table table;
    return table.add("at", starts)
        .add("name", std::views::iota(std::size_t{0}, starts.size()),
             [&](std::size_t row) { return stem + std::to_string(row); });
}

Figure level_timeline(const Table& table, Label label = {"name"},
                      std::optional<double> height = {}) {
    return layout(
        {.height = height, .marks = {timeline(table, {.x = "at", .label = std::move(label)})}});
}

bool labeled_by(const Figure& figure, const std::string& method) {
    return std::ranges::count(figure.report().labelings, method, &Labeling::method) > 0;
}

/// Bursts, shared dates, and texts of up to eight words; a third of the rows can be spans.
Table random_events(Random& random) {
    constexpr std::array words{"Treaty", "of", "harbour", "opens", "Reconstruction", "I"};
    const std::size_t most_words = 1 + random.below(8);
    std::vector<double> starts;
    std::vector<double> ends;
    std::vector<std::string> names;
    double year = 1800;
    for (std::size_t count = 1 + random.below(random.chance(0.5) ? 12 : 60); count > 0; --count) {
        year += std::round(random.uniform(0, random.chance(0.2) ? 60 : 3));
        starts.push_back(year);
        ends.push_back(year + (random.chance(0.3) ? random.uniform(0, 15) : 0));
        names.push_back(std::to_string(count));
        for (std::size_t word = random.below(most_words); word > 0; --word) {
            names.back() += std::string(" ") + words[random.below(words.size())];
        }
    }
    Table table;
    return table.add("at", starts).add("end", ends).add("name", names);
}

Chart random_timeline(Random& random) {
    TimelineOptions options{.label = {.text = "name", .maximize = random.chance(0.2)}};
    (random.chance(0.6) ? options.x : options.y) = "at";
    if (random.chance(0.3)) {
        options.to = "end";
    }
    if (random.chance(0.4)) {
        options.label.model = static_cast<label::LineModel>(random.below(3));
    }
    const bool reverse = random.chance(0.2);
    return {.width = std::round(random.uniform(600, 1100)),
            .x = {.reverse = reverse},
            .y = {.reverse = reverse},
            .marks = {timeline(random_events(random), options)}};
}

TEST_CASE("a timeline that may grow seats every label, and nothing crosses") {
    for (std::uint64_t seed = 0; seed < 200; ++seed) {
        CAPTURE(seed);
        Random random(seed);
        const Figure figure = layout(random_timeline(random));
        CHECK(broken_promise(figure) == "");
        CHECK(figure.report().dropped.size() == 0);
        CHECK_FALSE(labeled_by(figure, "scatter"));
    }
}

TEST_CASE("a timeline of any given height keeps its labels apart") {
    for (std::uint64_t seed = 0; seed < 60; ++seed) {
        CAPTURE(seed);
        Random random(seed);
        Chart chart = random_timeline(random);
        chart.height = std::round(random.uniform(120, 400));
        CHECK(broken_promise(layout(chart)) == "");
    }
}

TEST_CASE("labels that fit sit at their events") {
    const Figure figure = level_timeline(events_at({0, 10, 12, 30, 50}));
    REQUIRE(labeled_by(figure, "line"));
    const std::vector<scene::Dot> dots = items_of<scene::Dots>(figure).front().dots;
    for (std::size_t i = 0; i < dots.size(); ++i) {
        CHECK(distance({dots[i].x, dots[i].y}, box_of(figure, "Event " + std::to_string(i))) < 15);
    }
}

TEST_CASE("events of one date are listed downwards, and the chart grows to hold them") {
    const Figure few = level_timeline(events_at({0, 9, 9, 9, 9, 9}));
    const Figure more = level_timeline(events_at({0, 9, 9, 9, 9, 9, 9, 9, 9}));
    CHECK(more.report().height > few.report().height);
    for (int i = 1; i < 8; ++i) {
        CHECK(box_of(more, "Event " + std::to_string(i)).y1 <
              box_of(more, "Event " + std::to_string(i + 1)).y0);
    }
}

TEST_CASE("elastic labels wrap to stay at their events, and corner labels do not") {
    const Table table =
        events_at({0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13}, "The long story of event ");
    const auto lines = [](const Figure& figure) {
        return text_named(figure, "The long story of event 6").shaped.lines.size();
    };
    const Figure elastic =
        level_timeline(table, {.text = "name", .model = label::LineModel::elastic});
    CHECK(labeled_by(elastic, "line"));
    CHECK(lines(elastic) > 1);
    const Figure rigid =
        level_timeline(table, {.text = "name", .model = label::LineModel::corners});
    CHECK_FALSE(labeled_by(rigid, "line"));
    CHECK(lines(rigid) == 1);
}

TEST_CASE("the font size is the largest in the range at which labels sit at their events") {
    const Table table = events_at({0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13}, "Number");
    const auto sized = [&](double least, double most) {
        return level_timeline(table, {.text = "name", .min_size = least, .max_size = most});
    };
    const double size = text_named(sized(6, 40), "Number0").shaped.font_size;
    CHECK(labeled_by(sized(size, size), "line"));
    CHECK_FALSE(labeled_by(sized(size + 0.5, size + 0.5), "line"));
    CHECK(text_named(sized(6, 9), "Number0").shaped.font_size == doctest::Approx(9));
}

TEST_CASE("when the height runs out, the labels of least priority go") {
    Table table = events_at(std::vector<double>(120, 5.0));
    table.add("rank", std::views::iota(0, 120));
    const Report report = level_timeline(table, {.text = "name", .priority = "rank"}, 200).report();
    REQUIRE(report.dropped.size() > 0);
    CHECK(report.dropped.size() < 90);
    for (const DroppedText& dropped : report.dropped) {
        CHECK(dropped.row < report.dropped.size());
    }
}

TEST_CASE("spans that overlap take lanes, and those that only meet share the spine") {
    const auto bars = [](double first_end) {
        Table table = events_at({0, 10});
        table.add("end", std::vector<double>{first_end, 20});
        return items_of<scene::Rectangle>(
            layout({.marks = {timeline(table, {.x = "at", .to = "end", .label = {"name"}})}}));
    };
    CHECK(bars(10)[0].box.y0 == bars(10)[1].box.y0);
    CHECK(bars(10)[0].box.x1 < bars(10)[1].box.x0);
    CHECK(bars(15)[0].box.y1 < bars(15)[1].box.y0);
}

TEST_CASE("a vertical timeline reads downwards, from before 1970") {
    const Figure figure = figure_of(R"({"marks": [{"type": "timeline", "y": "on", "label": "name"}],
        "data": {"on": ["1989-11-09", "1789-07-14"], "name": ["Wall", "Bastille"]}})");
    CHECK(box_of(figure, "Bastille").y1 < box_of(figure, "1900").y0);
    CHECK(box_of(figure, "1900").y1 < box_of(figure, "Wall").y0);
}

TEST_CASE("a timeline says what is wrong with its options") {
    const auto refusal = [](const std::string& options) {
        return refusal_of(R"({"data": {"at": [1, 5], "end": [2, 4], "name": ["a", "b"]},
                              "marks": [{"type": "timeline", )" +
                          options + "}]}");
    };
    CHECK(refusal(R"("label": "name")") == mentions(R"(either "x" or "y")"));
    CHECK(refusal(R"("x": "name")") == mentions("marks[0].x: a timeline needs dates or numbers"));
    CHECK(refusal(R"("x": "att")") == mentions(R"("at")"));
    CHECK(refusal(R"("x": "at", "to": "end")") == mentions("marks[0].to: row 2 ends before"));
    CHECK(refusal(R"("x": "at", "label": {"text": "name", "min_size": 12, "max_size": 9})") ==
          mentions("marks[0].label.max_size"));
}

TEST_CASE("a timeline without rows or labels is still a chart") {
    CHECK(warnings_of(level_timeline(events_at({}))) == mentions("no rows"));
    CHECK(items_of<scene::Dots>(level_timeline(events_at({1, 2}), {})).front().dots.size() == 2);
}

} // namespace
} // namespace legible::testing
