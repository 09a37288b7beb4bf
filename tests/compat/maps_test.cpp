#include <legible/legible.hpp>

#include <doctest/doctest.h>

namespace {

TEST_CASE("topologies and curved projections") {
    const legible::Shapes shapes = legible::parse_shapes(
        R"({"type": "Topology", "arcs": [[[-100, 35], [-90, 35], [-90, 45], [-100, 35]]],
            "objects": {"land": {"type": "Polygon", "id": "Land", "arcs": [[0]]},
                        "coast": {"type": "LineString", "arcs": [0]}}})",
        {.shape_points = 100});
    CHECK(shapes.objects().size() == 2);
    CHECK(shapes.properties("land").rows() == 1);
    for (const auto projection :
         {legible::Projection::equal_earth, legible::Projection::albers_usa}) {
        const legible::Figure figure = legible::layout(
            {.projection = projection,
             .marks = {legible::shape(shapes, {.label = {"id"}, .object = "land"})}});
        CHECK(figure.report().texts.size() == 1);
    }
}

} // namespace
