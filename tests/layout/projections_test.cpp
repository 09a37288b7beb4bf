#include "layout/atlas.hpp"

#include <set>

namespace legible::testing {
namespace {

constexpr std::array degree_projections{Projection::equirectangular, Projection::mercator,
                                        Projection::equal_earth};

TEST_CASE("no country streaks across the world, wherever it is centred") {
    for (const Projection projection : degree_projections) {
        for (const double west : {-180.0, -30.0}) {
            const Figure figure = layout({.x = {.domain = {west, west + 360}},
                                          .projection = projection,
                                          .marks = {countries()}});
            const double south = map_bounds(figure).y1;
            double longest = 0;
            for (const scene::Shape& region : regions_of(figure)) {
                for (const auto& [from, to] : edges_of(region)) {
                    longest =
                        std::max(longest, from.y < south - 0.01 ? std::abs(to.x - from.x) : 0);
                }
            }
            CHECK(longest < 40);
        }
    }
}

TEST_CASE("a region across the antimeridian fills the frame, and dots follow it") {
    const Shapes halves = parse_shapes(R"({"type": "MultiPolygon", "coordinates": [
        [[[176, -2], [180, -2], [180, 2], [176, 2]]], [[[-180, -2], [-176, -2], [-176, 2], [-180, 2]]]]})");
    for (const Projection projection : degree_projections) {
        const Figure figure = layout(
            {.projection = projection, .marks = {shape(halves), dots_at({-178, 178}, {0, 0})}});
        const Box box = map_bounds(figure);
        CHECK(box.width() == doctest::Approx(688));
        CHECK(box.height() > 300);
        CHECK(dot_center(figure, 0).x ==
              doctest::Approx(box.x0 + 0.75 * box.width()).epsilon(1e-3));
        CHECK(dot_center(figure, 1).x ==
              doctest::Approx(box.x0 + 0.25 * box.width()).epsilon(1e-3));
        const scene::Shape drawn = items_of<scene::Shape>(figure).at(1);
        for (const Point corner : drawn.path.points) {
            CHECK(std::abs(corner.y - box.center().y) + std::abs(corner.x - box.center().x) > 100);
        }
    }
}

TEST_CASE("rounding past a pole is tolerated, and more than that is not") {
    const auto chart = [](const std::string& latitude, const std::string& projection) {
        return R"({"projection": ")" + projection + R"(", "marks": [{"type": "shape", "source":
            {"type": "Polygon", "coordinates": [[[0, )" +
               latitude + R"(], [90, -90], [90, -70]]]}}]})";
    };
    for (const std::string projection : {"mercator", "equal-earth"}) {
        CHECK(regions_of(figure_of(chart("-90.0000001", projection))).size() == 1);
        CHECK(refusal_of(chart("-91", projection)) == mentions("marks[0].source: "));
    }
}

TEST_CASE("every state's capital lands in the state that is named round it") {
    const Table capitals = read_table(LEGIBLE_SOURCE_DIR "/gallery/data/us-state-capitals.json");
    const Figure figure =
        layout({.width = 1400,
                .projection = Projection::albers_usa,
                .marks = {states({"name"}), dot(capitals, {.x = "lon", .y = "lat"})}});
    const std::vector<scene::Shape> regions = regions_of(figure);
    std::set<std::size_t> reached;
    for (std::size_t row = 0; row < capitals.rows(); ++row) {
        reached.insert(region_at(regions, dot_center(figure, row)).value_or(SIZE_MAX));
    }
    reached.erase(SIZE_MAX); // A harbour may be just off the simplified coast.
    CHECK(reached.size() >= 48);
    CHECK(region_at(regions, dot_center(figure, 0)) ==
          region_at(regions, box_of(figure, "Alabama").center()));
    CHECK(region_at(regions, dot_center(figure, 2)) ==
          region_at(regions, box_of(figure, "Arizona").center()));
}

TEST_CASE("what Albers USA does not show is named or counted") {
    const Figure figure =
        layout({.projection = Projection::albers_usa,
                .marks = {states(), dots_at({-66, 144.8, -100}, {18, 13.5, 40})}});
    CHECK(regions_of(figure).size() == 51);
    CHECK(warnings_of(figure) == mentions(R"(leaves out 5 features ("American Samoa", "Guam")"));
    CHECK(warnings_of(figure) == mentions("2 rows have a place that the projection does not show"));
}

TEST_CASE("lines bend with the projection, and text and pins land where dots do") {
    const Table meridian = Table().add("x", {150, 150}).add("y", {-60, 60});
    Label pinned{.text = "Pinned", .pins = {{.text = "Pinned", .x = -120, .y = -50}}};
    const Figure figure =
        layout({.projection = Projection::equal_earth,
                .marks = {countries(), dots_at({150, 150, -120, -140}, {0, 60, -50, 10}),
                          line(meridian, {.x = "x", .y = "y", .keep_order = true}),
                          text({}, {.x = -140, .y = 10, .label = {"Fixed"}, .fixed = true}),
                          text({}, {.x = -100, .y = -30, .label = pinned})}});
    const std::vector<Point> drawn = items_of<scene::Polyline>(figure).at(0).points;
    CHECK(std::abs(bounds(drawn).x1 - dot_center(figure, 0).x) < 0.1);
    CHECK(distance(drawn.back(), dot_center(figure, 1)) < 0.01);
    CHECK(bounds(drawn).width() > 50);
    CHECK(distance(box_of(figure, "Pinned").center(), dot_center(figure, 2)) < 0.6);
    CHECK(distance(box_of(figure, "Fixed").center(), dot_center(figure, 3)) < 0.6);
}

TEST_CASE("facets of a curved map share its frame") {
    const Table table = Table().add("x", {-120, -70}).add("y", {40, 44}).add("side", {"W", "E"});
    const Figure figure = layout({.x = {.domain = {-125, -65}},
                                  .projection = Projection::albers_usa,
                                  .facet = {.by = "side", .columns = 1},
                                  .marks = {dot(table, {.x = "x", .y = "y"})}});
    const std::vector<scene::Dots> dots = items_of<scene::Dots>(figure);
    CHECK(dots.at(0).dots.at(0).x < 150);
    CHECK(dots.at(1).dots.at(0).x > 570);
}

TEST_CASE("what cannot work on a curved map is refused") {
    const auto refusal = [](const std::string& rest) {
        return refusal_of(R"({"projection": "albers-usa", "data": {"x": [-100], "y": [40]}, )" +
                          rest + "}");
    };
    const std::string dots = R"("marks": [{"type": "dot", "x": "x", "y": "y")";
    CHECK(refusal(R"("marks": [{"type": "bar", "x": "x", "y": "y"}])") ==
          mentions(R"(marks[0]: the projection "albers-usa" is curved)"));
    CHECK(refusal(R"("x": {"visible": true}, )" + dots + "}]") == mentions("x.visible: "));
    CHECK(refusal(R"("y": {"grid": true}, )" + dots + "}]") == mentions("y.grid: "));
    CHECK(refusal(R"("x": {"domain": [0, 20]}, )" + dots + "}]") == mentions("x.domain: "));
    CHECK(refusal(dots + R"(, "axis": "y2"}])") == mentions("marks[0].axis: "));
    CHECK(refusal(dots + R"(, "label": {"text": "y", "pins": [{"text": "40", "x": -99}]}}])") ==
          mentions(R"(pins[0]: on a curved map a pin needs both)"));
    CHECK(error_of([] {
              layout({.projection = Projection::equal_earth, .marks = {countries()}},
                     {.limits = {.shape_points = 10}});
          }) == mentions("shape_points"));
}

} // namespace
} // namespace legible::testing
