#include <legible/json.hpp>
#include <legible/label/scatter.hpp>

#include <doctest/doctest.h>

namespace {

TEST_CASE("relaxed labels, crossable boxes and barriers") {
    const legible::label::Placement placement = legible::label::place_scatter({
        .frame = {0, 0, 200, 20},
        .sites = {{.x = 10, .y = 10, .r = 2, .w = 40, .h = 13}, {.x = 30, .y = 10, .r = 12}},
        .obstacles = {{.box = legible::Box{0, 0, 60, 20}, .crossable = true},
                      {.line = {{150, 0}, {150, 20}}, .barrier = true}},
        .relax = true,
    });
    REQUIRE(placement.labels.size() == 1);
    CHECK(placement.labels[0].relaxed);
}

TEST_CASE("their keys in JSON") {
    const std::string placement = legible::place_json(R"({
        "method": "scatter", "frame": [0, 0, 200, 20], "relax": true,
        "sites": [{"x": 10, "y": 10, "r": 2, "w": 40, "h": 13}, {"x": 30, "y": 10, "r": 12}],
        "obstacles": [{"box": [0, 0, 60, 20], "crossable": true},
                      {"line": [[150, 0], [150, 20]], "barrier": true}]})");
    CHECK(placement.find(R"("relaxed": true)") != std::string::npos);
}

} // namespace
