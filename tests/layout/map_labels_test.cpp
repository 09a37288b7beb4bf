#include "layout/atlas.hpp"

#include <fmt/core.h>

namespace legible::testing {
namespace {

/// A box in plain coordinates.
std::string region_json(const std::string& name, const Box& box, double rank = 0) {
    return fmt::format(R"({{"type": "Feature", "properties": {{"name": "{0}", "rank": {5}}},
        "geometry": {{"type": "Polygon", "coordinates": [[[{1}, {2}], [{3}, {2}], [{3}, {4}], [{1}, {4}]]]}}}})",
                       name, box.x0, box.y0, box.x1, box.y1, rank);
}

/// A unit is a pixel, if the regions span the width and no gutter is taken.
Figure plain_map(const std::vector<std::string>& regions, double width, Label label = {"name"}) {
    std::string list;
    for (const std::string& region : regions) {
        list += (list.empty() ? "" : ",") + region;
    }
    const Shapes shapes =
        parse_shapes(R"({"type": "FeatureCollection", "features": [)" + list + "]}");
    return layout({.width = width + 32,
                   .projection = Projection::plain,
                   .marks = {shape(shapes, {.label = std::move(label)})}});
}

TEST_CASE("a world map keeps its size, and large countries are named in their mainlands") {
    const std::vector<std::string> names{"France", "United States of America", "Russia", "Brazil"};
    const Mark capitals = dots_at({2.35, -77.04, 37.62, -47.9}, {48.86, 38.9, 55.76, -15.8});
    Chart chart{
        .width = 1000, .projection = Projection::equal_earth, .marks = {countries({"name"})}};
    const Figure figure = layout(chart);
    chart.marks = {countries(), capitals};
    const Figure dotted = layout(chart);
    const std::vector<scene::Shape> regions = regions_of(figure);
    for (std::size_t i = 0; i < names.size(); ++i) {
        CHECK(region_at(regions, box_of(figure, names[i]).center()).value() ==
              region_at(regions, dot_center(dotted, i)));
    }
    CHECK(distance(box_of(figure, "France").center(), dot_center(dotted, 0)) < 15);
    CHECK(map_bounds(figure) == map_bounds(dotted));
    CHECK(texts_of(figure, TextRole::label).size() > 105);
    CHECK(broken_promise(figure) == "");
}

TEST_CASE("all states are named, and the small ones at sea") {
    for (const double width : {720, 960}) {
        const Figure figure = layout(
            {.width = width, .projection = Projection::albers_usa, .marks = {states({"name"})}});
        CHECK(broken_promise(figure, Roominess::roomy) == "");
        CHECK(map_bounds(figure).width() > 0.8 * width);
        for (const char* name : {"Rhode Island", "Delaware", "Hawaii"}) {
            CHECK_FALSE(region_at(regions_of(figure), box_of(figure, name).center()));
        }
    }
}

TEST_CASE("a name is wrapped before it shrinks, and shrinks before it leaves its region") {
    const Figure figure = plain_map({region_json("Upper Marshes", {0, 0, 60, 60}),
                                     region_json("Whinmoor", {60, 0, 106, 60}),
                                     region_json("Long Acre", {106, 0, 300, 60})},
                                    300);
    CHECK(text_named(figure, "Upper Marshes").shaped.lines.size() == 2);
    CHECK(text_named(figure, "Upper Marshes").shaped.font_size == 11);
    CHECK(text_named(figure, "Whinmoor").shaped.font_size < 11);
    CHECK(contains({75, 16, 123, 76}, box_of(figure, "Whinmoor")));
    CHECK(distance(box_of(figure, "Long Acre").center(), Point{219, 46}) < 1);
}

TEST_CASE("the larger of two regions gets the only place, unless priority says otherwise") {
    const std::vector regions{region_json("Smaller", {0, 0, 58, 24}, 2),
                              region_json("Greater", {0, 0, 60, 24}, 1)};
    Label label{.text = "name", .max_leader = 0, .relax = false};
    CHECK(texts_of(plain_map(regions, 60, label), TextRole::label) == Texts{"Greater"});
    label.priority = "rank";
    CHECK(texts_of(plain_map(regions, 60, label), TextRole::label) == Texts{"Smaller"});
}

TEST_CASE("callouts never take most of a small map") {
    std::vector<std::string> cells;
    for (int row = 0; row < 6; ++row) {
        for (int column = 0; column < 12; ++column) {
            cells.push_back(region_json(fmt::format("Longacreshire{}", cells.size()),
                                        box_at({25.0 * column, 25.0 * row}, {25, 25})));
        }
    }
    const Figure figure = plain_map(cells, 300);
    CHECK(map_bounds(figure).width() >= 225);
    CHECK(broken_promise(figure) == "");
}

TEST_CASE("a landlocked name lies on a large neighbour, or in the margin if that is asked for") {
    const std::vector regions{region_json("Outer", {0, 0, 600, 400}),
                              region_json("Enclave", {380, 100, 386, 106})};
    const Figure near = plain_map(regions, 600);
    CHECK(distance(Point{399, 313}, box_of(near, "Enclave")) < 20);
    const Figure far = plain_map(regions, 600, {.text = "name", .sides = {Side::right}});
    CHECK(box_of(far, "Enclave").x0 > map_bounds(far).x1);
}

TEST_CASE("a name stays in its region when a dot takes the middle") {
    const Shapes field = parse_shapes(region_json("Whinmoor", {0, 0, 70, 50}));
    const Figure figure =
        layout({.width = 102,
                .projection = Projection::plain,
                .marks = {shape(field, {.label = {"name"}}), dots_at({35}, {25})}});
    CHECK(contains(map_bounds(figure), box_of(figure, "Whinmoor")));
    CHECK(broken_promise(figure) == "");
}

TEST_CASE("regions out of sight are not reported as names without room") {
    const Figure figure = layout(
        {.x = {.domain = {112, 156}}, .y = {.domain = {-45, -12}}, .marks = {countries({"name"})}});
    CHECK(texts_of(figure, TextRole::label) == Texts{"Australia"});
    CHECK(figure.report().dropped.empty());
}

} // namespace
} // namespace legible::testing
