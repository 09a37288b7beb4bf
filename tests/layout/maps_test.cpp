#include "layout/promise.hpp"
#include "spec/round_trip.hpp"

#include <ranges>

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

TEST_CASE("a region's name is inside it where it fits, and beside it where not") {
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

TEST_CASE("a key matches with or without its leading zeros, unless they tell features apart") {
    const auto warnings = [](const std::string& ids, const std::string& keys) {
        std::string features;
        for (const auto id : std::views::split(ids, ' ')) {
            features += std::string(features.empty() ? "" : ",") + R"({"type": "Feature", "id": )" +
                        std::string(id.begin(), id.end()) +
                        R"(, "geometry": {"type": "Point", "coordinates": [0, 0]}})";
        }
        return warnings_of(figure_of(
            R"({"marks": [{"type": "shape", "key": "id", "data": {"id": [)" + keys +
            R"(]}, "source": {"type": "FeatureCollection", "features": [)" + features + "]}}]}"));
    };
    CHECK(warnings("4 0", R"("004", "00")") == "");
    CHECK(warnings(R"("004" "840")", "4, 840") == "");
    CHECK(warnings(R"("01" "1" "A")", R"("01", "1", "A")") == "");
    CHECK(warnings(R"("01" "1" "A")", R"("001", "0A")") == mentions("2 rows match no feature"));
}

TEST_CASE("parts that overlap are both filled, and a hole is not, whichever way they wind") {
    const std::string first = "[[0, 0], [6, 0], [6, 6], [0, 6]]";
    for (const std::string hole :
         {"[[1, 1], [2, 1], [2, 2], [1, 2]]", "[[1, 1], [1, 2], [2, 2], [2, 1]]"}) {
        for (const std::string second :
             {"[[4, 4], [9, 4], [9, 9], [4, 9]]", "[[4, 4], [4, 9], [9, 9], [9, 4]]"}) {
            std::string source = R"({"type": "MultiPolygon", "coordinates": )";
            source.append("[[").append(first).append(",").append(hole).append("], [").append(
                second);
            const Figure figure =
                layout({.width = 90,
                        .height = 90,
                        .projection = Projection::plain,
                        .theme = {.padding = 0},
                        .marks = {shape(parse_shapes(source + "]]}"), {.color = "red"})}});
            const Figure shown = layout({.marks = {image(parse_image(figure.png()))}});
            const auto bitmap = items_of<scene::Image>(shown).at(0).bitmap;
            CHECK(bitmap->pixels.at(40 * 90 + 50) == 0xFFFF0000);
            CHECK(bitmap->pixels.at(75 * 90 + 15) == 0xFFFFFFFF);
            CHECK(figure.svg().find(R"(fill-rule="nonzero")") != std::string::npos);
        }
    }
}

TEST_CASE("a chart names the object of its topology, and is written with that alone") {
    const auto chart = [](const std::string& object) {
        return R"({"marks": [{"type": "shape", "label": "id", )" + object +
               R"("source": {"type": "Topology", "arcs": [[[0, 0], [4, 0], [4, 4], [0, 0]]],
            "objects": {"land": {"type": "Polygon", "id": "L", "arcs": [[0]]},
                        "road": {"type": "LineString", "id": "R", "arcs": [-1]}}}}]})";
    };
    CHECK(texts_of(figure_of(chart(R"("object": "road",)")), TextRole::label) == Texts{"R"});
    CHECK(refusal_of(chart("")) ==
          R"(marks[0].object: name one of the topology's objects: "land", "road")");
    check_round_trip(parse_chart(chart(R"("object": "land",)")));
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
