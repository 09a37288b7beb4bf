#include "harness/scratch.hpp"

#include <legible/legible.hpp>

#include <cairo.h>
#include <doctest/doctest.h>

#include <algorithm>
#include <fstream>

namespace {

using namespace legible;

const Limits limits{.pixels = 9'000'000,
                    .file_bytes = 900'000,
                    .body_bytes = 900'000,
                    .json_depth = 20,
                    .rows = 100,
                    .columns = 100,
                    .marks = 100,
                    .labels = 100,
                    .text_bytes = 100,
                    .categories = 100,
                    .facets = 100,
                    .ticks = 100,
                    .bins = 100,
                    .image_pixels = 900'000};

Table sample() {
    struct Row {
        std::optional<double> n;
        std::chrono::year_month_day day;
    };
    using namespace std::chrono;
    const std::vector<Row> rows{{2, 2025y / 1 / 5}, {4, 2025y / 3 / 9}, {7, 2025y / 8 / 1}};
    Table table;
    table.add("x", {1, 2, 3}).add("k", std::vector<std::string>{"a", "b", "c"});
    return table.add("n", rows, &Row::n).add("day", rows, &Row::day);
}

Chart simple() {
    return {.marks = {dot(sample(), {.x = "x", .y = "n", .label = {"k"}})}};
}

TEST_CASE("1.0: tables") {
    const ReadOptions options{.format = TableFormat::csv,
                              .encoding = "utf-8",
                              .delimiter = ";",
                              .decimal = ",",
                              .date_order = DateOrder::day_first,
                              .header_line = 1,
                              .types = {{"n", ColumnType::number}},
                              .limits = limits};
    const testing::ScratchFolder folder;
    std::ofstream(folder / "a.csv") << "n;k\n1,5;a\n";
    for (const Table& table : {parse_table("n;k\n1,5;a\n", options),
                               read_csv(folder / "a.csv", options), read_table(folder / "a.csv")}) {
        CHECK(table.rows() == 1);
        CHECK(table.column_names() == std::vector<std::string>{"n", "k"});
        CHECK(table.type("k") == ColumnType::text);
        CHECK(table.number("n", 0) == 1.5);
        CHECK(table.text("k", 0) == "a");
        CHECK(table.warnings().empty());
        CHECK(to_json(table).starts_with("{"));
    }
}

TEST_CASE("1.0: values") {
    using namespace std::chrono;
    const std::vector<Value> values{2025y / 3, 2025y / 3 / 1, sys_days(2025y / 3 / 1),
                                    "2025-03-01"};
    CHECK(std::ranges::count(values, values.front()) == 4);
    CHECK((Value().empty() && Value(2).number() == 2 && Value("a").text() == "a"));
    CHECK(Toggle(true).value_or(false));
    Table table;
    table.add("a", {true}).add("b", {'b'}).add("c", {0.5F}).add("d", {2025y / 3});
    CHECK(table.type("a") == ColumnType::text);
}

TEST_CASE("1.0: a chart's options") {
    const Table t = sample();
    const Label scattered{.text = "k",
                          .method = LabelMethod::scatter,
                          .priority = "n",
                          .top = 3,
                          .format = "",
                          .font = "Inter",
                          .size = 12,
                          .weight = "bold",
                          .color = "black",
                          .halo = true,
                          .fill = "ivory",
                          .wrap = 50,
                          .rotate = 0,
                          .effort = label::Effort::default_,
                          .algorithm = label::ScatterAlgorithm::automatic,
                          .direction = label::Direction::top_right,
                          .max_leader = 80,
                          .always_leader = false,
                          .inside = true,
                          .pins = {{.text = "b", .x = 2, .y = 5, .dx = 1, .dy = 1}},
                          .within = Region{.x = {0, 9}, .y = {0, 9}},
                          .avoid = {{.x = {0, 0.1}}},
                          .overflow = Overflow::key};
    const Chart chart{
        .title = "T",
        .subtitle = "S",
        .caption = "C",
        .description = "D",
        .width = 700,
        .height = 500,
        .x = {.type = ScaleType::linear,
              .title = "X",
              .domain = {0, Value()},
              .zero = true,
              .reverse = false,
              .ticks = {1, 2},
              .format = "d",
              .grid = false,
              .visible = Toggle()},
        .y = {},
        .y2 = {},
        .projection = Projection::automatic,
        .color = {.type = ScaleType::linear,
                  .title = "N",
                  .domain = {0, 9},
                  .scheme = ColorScheme::diverging,
                  .palette = {"red", "blue"},
                  .center = 4,
                  .reverse = true,
                  .format = "d"},
        .size = {.title = "Size", .max_radius = 9, .format = "d"},
        .legend = {.position = LegendPosition::bottom},
        .facet = {.by = "", .columns = 1, .free_x = false, .free_y = false},
        .theme = {.base = ThemeBase::light,
                  .background = "white",
                  .ink = "black",
                  .secondary_ink = "gray",
                  .grid = "#eee",
                  .axis = "gray",
                  .leader = "gray",
                  .palette = {"teal"},
                  .font = "Inter",
                  .font_size = 12,
                  .title_size = 20,
                  .subtitle_size = 14,
                  .line_width = 2,
                  .dot_radius = 3,
                  .padding = 16},
        .locale = Locale{.decimal = ",", .group = ".", .months = {}, .short_months = {}},
        .marks = {dot(t, {.x = "x",
                          .y = "n",
                          .color = "n",
                          .size = "n",
                          .shape = "star",
                          .opacity = 1,
                          .name = "",
                          .axis = YAxis::y,
                          .label = scattered})},
    };
    const Fonts fonts({.files = {LEGIBLE_SOURCE_DIR "/fonts/Inter-Regular.otf"},
                       .system = false,
                       .limits = limits});
    const Report report =
        layout(chart, {.fonts = fonts, .limits = limits, .threads = 1, .stop = {}}).report();
    CHECK(report.width == 700);
    CHECK(report.height == 500);
    CHECK(report.texts.front().text == "T");
    CHECK(report.texts.front().role == TextRole::title);
    CHECK(report.texts.front().box.width() > 0);
    CHECK(report.texts.front().rotate == 0);
    CHECK(report.dropped.empty());
    CHECK(report.warnings.empty());
    const Labeling& labeling = report.labelings.at(0);
    CHECK(labeling.method == "scatter");
    CHECK((labeling.scatter && !labeling.boundary && !labeling.line));
    CHECK(labeling.placement.labels.size() == 3);
    CHECK(to_json(report).starts_with("{"));
    const DroppedText lost{.text = "a", .role = TextRole::label, .chart = 0, .mark = 1, .row = 2};
    CHECK(lost.row == 2);
}

TEST_CASE("1.0: every mark") {
    const Table t = sample();
    const testing::ScratchFolder folder;
    layout(simple()).save(folder / "a.png");
    const Image picture = read_image(folder / "a.png", limits);
    CHECK(picture.width() * picture.height() ==
          parse_image(layout(simple()).png(), limits).width() * 450);
    const std::string square =
        R"({"type": "Feature", "id": "a", "geometry": {"type": "Polygon", "coordinates": [[[0, 0], [1, 0], [1, 1], [0, 1]]]}})";
    std::ofstream(folder / "a.json") << square;
    const Shapes shapes = read_shapes(folder / "a.json", limits);
    CHECK(shapes.properties().rows() == parse_shapes(square, limits).properties().rows());
    const Label callouts{.text = "k",
                         .method = LabelMethod::boundary,
                         .leader = label::Leader::po,
                         .sides = {Side::right},
                         .angle = 45,
                         .ports = label::Ports::fixed,
                         .objective = label::Objective::length,
                         .closeness = 1};
    const std::vector<Mark> marks{
        dot(t, {.x = "x", .y = "n", .label = callouts}),
        line(t, {.x = "day",
                 .y = "n",
                 .color = "red",
                 .series = "k",
                 .curve = Curve::monotone,
                 .width = 1,
                 .dash = {2, 2},
                 .opacity = 1,
                 .keep_order = true,
                 .aggregate = Aggregate::sum,
                 .name = "N",
                 .axis = YAxis::y2,
                 .label = {"k"}}),
        area(t, {.x = "x",
                 .y = "n",
                 .to = 9,
                 .color = "red",
                 .stack = Stack::none,
                 .curve = Curve::step,
                 .opacity = 1,
                 .aggregate = Aggregate::mean,
                 .name = "N",
                 .axis = YAxis::y,
                 .label = {}}),
        bar(t, {.x = "k",
                .y = "n",
                .to = {},
                .color = "k",
                .orientation = Orientation::vertical,
                .stack = Stack::sum,
                .sort = Sort::descending,
                .aggregate = Aggregate::max,
                .opacity = 1,
                .totals = true,
                .name = "",
                .axis = YAxis::y,
                .label = {"n"}}),
        pie(t, {.value = "n",
                .color = "k",
                .hole = 0.5,
                .other_below = 0.1,
                .other_name = "Rest",
                .sort = Sort::none,
                .start_angle = 0,
                .amount = PieAmount::value,
                .label = {"k"}}),
        histogram(
            t,
            {.x = "n", .color = "k", .bins = 3, .bin_width = 2, .opacity = 1, .label = {"count"}}),
        box(t, {.x = "n",
                .y = {},
                .color = "red",
                .orientation = Orientation::horizontal,
                .whisker = 1,
                .sort = Sort::ascending,
                .label = {"k"}}),
        heatmap(t,
                {.x = "k", .y = "x", .color = "n", .aggregate = Aggregate::median, .label = {"n"}}),
        rule({}, {.x = 1,
                  .y = {},
                  .color = "red",
                  .width = 1,
                  .dash = {},
                  .axis = YAxis::y,
                  .label = {"Rule"}}),
        band({}, {.x = {},
                  .y = 1,
                  .to = 2,
                  .color = "red",
                  .opacity = 0.2,
                  .axis = YAxis::y,
                  .label = {"Band"}}),
        text({}, {.x = 1, .y = 1, .arrow = true, .axis = YAxis::y, .label = {"Note"}}),
        error_bar(t, {.x = "x",
                      .y = "n",
                      .to = {},
                      .error = 1,
                      .color = "red",
                      .orientation = Orientation::automatic,
                      .axis = YAxis::y}),
        trend(t, {.x = "x", .y = "n", .color = "red", .width = 1, .dash = {}, .axis = YAxis::y}),
        timeline(t, {.x = "x",
                     .y = {},
                     .to = "n",
                     .color = "k",
                     .label = {.text = "k",
                               .method = LabelMethod::line,
                               .model = label::LineModel::corners,
                               .maximize = true,
                               .min_size = 10,
                               .max_size = 14}}),
        image(picture, {.x = {0, 1}, .y = {0, 1}, .avoid_busy = 1}),
        shape(shapes, {.data = t,
                       .key = "id",
                       .data_key = "k",
                       .color = "n",
                       .opacity = 1,
                       .outline = "black",
                       .width = 1,
                       .label = {"k"}}),
    };
    Chart page{.columns = 4, .charts = {}};
    for (const Mark& mark : marks) {
        page.charts.push_back({.marks = {mark}});
    }
    CHECK(layout(page).report().dropped.empty());
}

TEST_CASE("1.0: output") {
    const Figure figure = layout(simple());
    const PdfOptions paper{.title = "T", .paper = Paper::a4, .landscape = true, .stop = {}};
    CHECK(figure.png({.scale = 2, .stop = {}}).starts_with("\x89PNG"));
    CHECK(figure.svg({.stop = {}}).starts_with("<"));
    CHECK(figure.pdf(paper) == pdf_pages({figure}, paper));
    const testing::ScratchFolder folder;
    figure.save(folder / "a.svg",
                {.scale = 1, .title = "T", .paper = Paper::a4, .landscape = true, .stop = {}});
    save_pdf_pages({figure, figure}, folder / "a.pdf", paper);
    CHECK(std::filesystem::file_size(folder / "a.pdf") > 0);

    const std::unique_ptr<cairo_surface_t, decltype(&cairo_surface_destroy)> surface(
        cairo_image_surface_create(CAIRO_FORMAT_RGB24, 9, 9), cairo_surface_destroy);
    const std::unique_ptr<cairo_t, decltype(&cairo_destroy)> context(cairo_create(surface.get()),
                                                                     cairo_destroy);
    figure.draw(context.get());
    cairo_surface_flush(surface.get());
    CHECK(*cairo_image_surface_get_data(surface.get()) == 255);
}

TEST_CASE("1.0: JSON, values and errors") {
    CHECK(parse_chart(R"({"title": "T"})", {.folder = ".", .limits = limits}).title == "T");
    CHECK(read_chart(LEGIBLE_SOURCE_DIR "/tests/compat/charts/page.json", limits).charts.size() ==
          2);
    CHECK(chart_schema().starts_with("{"));
    CHECK(place_json(R"({"method": "line", "sites": []})", limits).starts_with("{"));
    CHECK((Channel().empty() && Value(2).number() == 2 && Value("a").text() == "a"));
    try {
        layout({});
        FAIL("an empty chart was accepted");
    } catch (const Error& error) {
        CHECK(error.kind() == ErrorKind::bad_input);
        CHECK(error.place() + ": " + error.cause() == error.what());
    }
}

TEST_CASE("1.0: the labelers") {
    const Box frame{.x0 = 0, .y0 = 0, .x1 = 200, .y1 = 100};
    CHECK(frame.center() == Point{.x = frame.width() / 2, .y = frame.height() / 2});
    const label::Placement scattered = label::place_scatter(
        {.frame = frame,
         .sites = {{.x = 50,
                    .y = 50,
                    .r = 3,
                    .w = 30,
                    .h = 13,
                    .priority = 1,
                    .pin = Point{60, 20},
                    .within = frame,
                    .direction = label::Direction::any,
                    .max_leader = 90,
                    .always_leader = true,
                    .inside = false,
                    .text = "A"}},
         .obstacles = {{.box = Box{0, 90, 9, 99}}, {.line = {{0, 80}, {200, 80}}}},
         .effort = label::Effort::best,
         .algorithm = label::ScatterAlgorithm::iterative_greedy,
         .threads = 1},
        std::stop_token());
    CHECK(scattered.labels.at(0).site == 0);
    CHECK(scattered.labels.at(0).box == Box{60, 20, 90, 33});
    CHECK_FALSE(scattered.labels.at(0).leader.empty());
    CHECK(scattered.unplaced.empty());

    const label::Badness free_of_charge = [](std::size_t /*site*/,
                                             std::span<const Point> /*leader*/) { return 0.0; };
    const label::Placement called_out = label::place_boundary(
        {.frame = frame,
         .sites = {{.x = 50, .y = 50, .w = 30, .h = 13, .priority = 0, .text = "A"}},
         .slots = {{.side = Side::left, .box = {-30, 0, 0, 13}}},
         .sides = {},
         .leader = label::Leader::do_,
         .angle = 60,
         .ports = label::Ports::sliding,
         .objective = label::Objective::hybrid,
         .closeness = 1,
         .clearance = 10,
         .gap = 2,
         .margin = 20,
         .badness = free_of_charge},
        std::stop_token());
    CHECK(called_out.feasible);

    const label::Placement lined =
        label::place_line({.sites = {{.x = 0, .y = 0, .w = 30, .h = 13, .text = "A"}},
                           .model = label::LineModel::elastic,
                           .maximize = false,
                           .min_width = 10,
                           .min_height = 10},
                          std::stop_token());
    CHECK(lined.scale == 1);
    CHECK(lined.reason.empty());
    CHECK(lined.optimal);
}

} // namespace
