#include "data/column.hpp"
#include "data/features.hpp"
#include "harness/errors.hpp"

namespace legible::testing {
namespace {

using Path = std::vector<Point>;

std::string topology(const std::string& object, const std::string& rest = {}) {
    return R"({"type": "Topology", "objects": {"a": )" + object + "}, " +
           (rest.empty() ? R"("arcs": [[[0, 0], [2, 0], [2, 2]], [[0, 0], [0, 2], [2, 2]]])"
                         : rest) +
           "}";
}

std::vector<data::Geometry> geometries_of(const std::string& text) {
    return data::features_of(parse_shapes(text), {}).geometries;
}

TEST_CASE("arcs are joined at their shared points, and a negative index runs one backwards") {
    const auto polygon = geometries_of(topology(R"({"type": "Polygon", "arcs": [[0, -2]]})")).at(0);
    CHECK(polygon.rings == std::vector<Path>{{{0, 0}, {2, 0}, {2, 2}, {0, 2}, {0, 0}}});
    const auto lines =
        geometries_of(topology(R"({"type": "MultiLineString", "arcs": [[-1], [1]]})"));
    CHECK(lines.at(0).lines ==
          std::vector<Path>{{{2, 2}, {2, 0}, {0, 0}}, {{0, 0}, {0, 2}, {2, 2}}});
}

TEST_CASE("on a grid, an arc's positions are steps and a point's are not") {
    const auto read = geometries_of(topology(
        R"({"type": "GeometryCollection", "geometries": [{"type": "LineString", "arcs": [0]},
            {"type": "MultiPoint", "coordinates": [[4, 1], [4, 1]]}]})",
        R"("transform": {"scale": [0.5, 2], "translate": [100, -10]},
           "arcs": [[[4, 1], [2, 0], [-6, 3]]])"));
    CHECK(read.at(0).lines.at(0) == Path{{102, -8}, {103, -8}, {100, -2}});
    CHECK(read.at(1).points == Path{{102, -8}, {102, -8}});
}

TEST_CASE("a collection's geometries are features, with their ids and properties") {
    const Shapes shapes = parse_shapes(topology(R"({"type": "GeometryCollection", "geometries": [
        {"type": null, "id": "004", "properties": {"name": "Nowhere"}},
        {"type": "GeometryCollection", "id": "008", "geometries": [
            {"type": "Point", "coordinates": [1, 1]},
            {"type": "MultiPolygon", "arcs": [[[0, -2], [1, -1]], [[0, -2]]]}]}]})"));
    CHECK(data::require_column(shapes.properties(), "id", "").text(1) == "008");
    CHECK(data::require_column(shapes.properties(), "name", "").text(0) == "Nowhere");
    const std::vector<data::Geometry>& read = data::features_of(shapes, "a").geometries;
    CHECK(read.at(0).rings.empty());
    CHECK(read.at(1).polygon_sizes == std::vector<std::size_t>{2, 1});
    CHECK(read.at(1).points.size() == 1);
}

TEST_CASE("of several objects one must be named, and the error lists them") {
    const Shapes shapes = parse_shapes(topology(R"({"type": null}, "b": {"type": null})"));
    CHECK(shapes.objects() == std::vector<std::string>{"a", "b"});
    CHECK(shapes.properties("b").rows() == 1);
    CHECK(error_of([&] { shapes.properties(); }) == mentions(R"(objects: "a", "b")"));
    CHECK(error_of([&] { shapes.properties("c"); }) == mentions(R"(no object "c", only "a", "b")"));
    CHECK(error_of([] {
              parse_shapes(R"({"type": "Point", "coordinates": [0, 0]})").properties("a");
          }) == mentions("the source is GeoJSON"));
}

TEST_CASE("malformed TopoJSON is refused with its place") {
    const auto refusal = [](const std::string& object, const std::string& rest = {}) {
        return error_of([&] { parse_shapes(topology(object, rest)); });
    };
    for (const std::string index : {"2", "-3", "0.5", "1e300", "\"0\"", "[0]"}) {
        CHECK(refusal(R"({"type": "Polygon", "arcs": [[0, )" + index + "]]}") ==
              mentions("objects.a.arcs[0][1]: expected the index of an arc"));
    }
    CHECK(refusal(R"({"type": "Polygon", "arcs": [0]})") == mentions("a.arcs[0]: expected a list"));
    CHECK(refusal(R"({"type": "Polygon", "arcs": [[]]})") == mentions("at least 1 arc"));
    CHECK(refusal(R"({"type": "Polygon"})") == mentions(R"(objects.a: the key "arcs" is missing)"));
    CHECK(refusal(R"({"type": "Poligon"})") == mentions("objects.a.type: unknown geometry"));
    CHECK(refusal("{}", R"("arcs": [[[0, 0]]])") == mentions("arcs[0]: expected at least 2"));
    CHECK(refusal("{}", R"("arcs": [[[0, 0], [1]]])") ==
          mentions("arcs[0][1]: expected a position"));
    CHECK(refusal("{}", R"("arcs": [], "transform": {"scale": [1, 1]})") ==
          mentions(R"(transform: the key "translate" is missing)"));
    CHECK(refusal("{}", R"("arcs": [[[0, 0], [1e9, 0]]],
                           "transform": {"scale": [1e9, 1], "translate": [0, 0]})") ==
          mentions("arcs[0][1]: this position is too far out"));
    CHECK(error_of([] { parse_shapes(R"({"type": "Topology", "objects": {}, "arcs": []})"); }) ==
          mentions("objects: a topology needs at least one object"));
}

TEST_CASE("arcs that would expand past the limit are refused") {
    const std::string twice = topology(R"({"type": "LineString", "arcs": [0, -1]})");
    CHECK(parse_shapes(twice, {.shape_points = 6}).properties().rows() == 1);
    CHECK(error_of([&] { parse_shapes(twice, {.shape_points = 5}); }) == mentions("shape_points"));

    // Under half a megabyte, which stands for 40 GB of points.
    std::string indexes = "0";
    std::string arc = "[0, 0]";
    for (int i = 1; i < 50'000; ++i) {
        indexes += ",0";
        arc += ",[1,1]";
    }
    const std::string bomb = topology(R"({"type": "LineString", "arcs": [)" + indexes + "]}",
                                      R"("arcs": [[)" + arc + "]]");
    CHECK(error_of([&] { parse_shapes(bomb); }) == mentions("objects.a: "));
}

} // namespace
} // namespace legible::testing
