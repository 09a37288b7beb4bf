#include "layout/promise.hpp"

namespace legible::testing {
namespace {

constexpr std::string_view two_regions = R"({"type": "FeatureCollection", "features": [
    {"type": "Feature", "id": "L", "properties": {"name": "Large"},
     "geometry": {"type": "Polygon", "coordinates": [[[0, 55], [10, 55], [10, 65], [0, 65], [0, 55]]]}},
    {"type": "Feature", "id": "T", "properties": {"name": "Tiny"},
     "geometry": {"type": "MultiPolygon", "coordinates": [[[[9.8, 55], [10, 55], [10, 55.1], [9.8, 55]]]]}}]})";

Box first_region(const Figure& figure) {
    const std::vector<Point> corners = items_of<scene::Shape>(figure).front().path.points;
    return box_between(corners.at(0), corners.at(2));
}

// At 60° a degree of longitude is half one of latitude. Mercator puts 55° at 66.13 and 65°
// at 86.31.
TEST_CASE("a map keeps the shape that its projection gives it") {
    const auto aspect = [](Projection projection) {
        const Box box = first_region(layout({.height = 400,
                                             .projection = projection,
                                             .marks = {shape(parse_shapes(two_regions))}}));
        return box.height() / box.width();
    };
    CHECK(aspect(Projection::plain) == doctest::Approx(1));
    CHECK(aspect(Projection::automatic) == doctest::Approx(2));
    CHECK(aspect(Projection::mercator) == doctest::Approx(2.018).epsilon(0.001));
}

TEST_CASE("a region's name is inside it where it fits, and in the margin where not") {
    const Figure figure =
        layout({.marks = {shape(parse_shapes(two_regions), {.label = {"name"}})}});
    CHECK(contains(first_region(figure), box_of(figure, "Large")));
    CHECK_FALSE(overlap(first_region(figure), box_of(figure, "Tiny")));
    CHECK(broken_promise(figure) == "");
}

TEST_CASE("regions take their colours from a table, by key") {
    Table table;
    table.add("code", {"T", "X"}).add("kind", {"one", "two"});
    const Figure figure = layout(
        {.color = {.palette = {"red"}},
         .marks = {shape(parse_shapes(two_regions),
                         {.data = table, .key = "id", .data_key = "code", .color = "kind"})}});
    CHECK(items_of<scene::Shape>(figure).at(0).fill != rgb(0xff0000));
    CHECK(items_of<scene::Shape>(figure).at(1).fill == rgb(0xff0000));
    CHECK(warnings_of(figure) ==
          mentions("1 row matches no feature and could not be shown, such as \"X\""));
}

TEST_CASE("bare geometries and features without properties are shapes too") {
    CHECK(parse_shapes(R"({"type": "LineString", "coordinates": [[0, 0], [1, 1]]})")
              .properties()
              .rows() == 1);
    CHECK(parse_shapes(R"({"type": "Feature", "properties": null, "geometry": null})")
              .properties()
              .rows() == 1);
    CHECK(parse_shapes(R"({"type": "FeatureCollection", "features": []})").properties().rows() ==
          0);
}

TEST_CASE("malformed GeoJSON is refused with its place") {
    const auto refusal = [](std::string_view text) {
        return error_of([&] { parse_shapes(text); });
    };
    CHECK(refusal(R"({"type": "Polygon", "coordinates": [[[0, 0], [1], [1, 1]]]})") ==
          mentions("coordinates[0][1]: expected a position"));
    CHECK(refusal(R"({"type": "Poligon"})") == mentions("did you mean \"Polygon\"?"));
    CHECK(refusal(R"({"type": "Topology"})") == mentions("TopoJSON"));
}

TEST_CASE("an image keeps its shape, and other marks address its pixels from the top left") {
    const Image picture =
        parse_image(layout({.width = 200, .height = 100, .marks = {rule({}, {.y = 1})}}).png());
    const Figure figure =
        layout({.marks = {image(picture),
                          dot(Table().add("x", {50}).add("y", {10}), {.x = "x", .y = "y"})}});
    const Box box = items_of<scene::Image>(figure).at(0).box;
    const scene::Dot dot = items_of<scene::Dots>(figure).at(0).dots.at(0);
    CHECK(box.width() == doctest::Approx(2 * box.height()));
    CHECK(dot.x == doctest::Approx(box.x0 + box.width() / 4));
    CHECK(dot.y == doctest::Approx(box.y0 + box.height() / 10));
    CHECK(figure.report().texts.empty());
}

TEST_CASE("an image comes inline as a data URI, and a damaged one is refused") {
    const std::string start =
        R"({"marks": [{"type": "image", "x": [0, 4], "y": [0, 1], "source": "data:image/png;base64,)";
    const std::string pixel = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAIAAACQd1PeAAAADElEQVR4nGP4z8AAAAMB"
                              "AQDJ/pLvAAAAAElFTkSuQmCC";
    CHECK(items_of<scene::Image>(figure_of(start + pixel + "\"}]}")).at(0).bitmap->pixels.at(0) ==
          0xFFFF0000);
    CHECK(refusal_of(start + pixel.substr(0, 60) + "\"}]}") == mentions("marks[0].source: "));
    CHECK(refusal_of(start + "!\"}]}") == mentions("not valid base64"));
}

} // namespace
} // namespace legible::testing
