#include <legible/legible.hpp>

#include <doctest/doctest.h>

namespace {

bool is_cancelled(const auto& call) {
    try {
        call();
    } catch (const legible::Error& error) {
        return error.kind() == legible::ErrorKind::cancelled;
    }
    return false;
}

} // namespace

TEST_CASE("a stop token ends reading") {
    using namespace legible;
    std::stop_source source;
    const std::stop_token stop = source.get_token();
    const char* chart = R"({"data": [{"x": 1}], "marks": [{"type": "dot", "x": "x", "y": "x"}]})";
    const char* point = R"({"type": "Point", "coordinates": [1, 2]})";
    const char* problem = R"({"method": "line", "sites": []})";
    CHECK(parse_table("x\n1\n", {.stop = stop}).rows() == 1);
    CHECK(parse_chart(chart, {.stop = stop}).marks.size() == 1);
    CHECK(parse_shapes(point, {}, stop).properties().rows() == 1);
    CHECK(place_json(problem, {}, stop) == place_json(problem));

    source.request_stop();
    CHECK(is_cancelled([&] { parse_table("x\n1\n", {.stop = stop}); }));
    CHECK(is_cancelled([&] { parse_chart(chart, {.stop = stop}); }));
    CHECK(is_cancelled([&] { parse_shapes(point, {}, stop); }));
    CHECK(is_cancelled([&] { place_json(problem, {}, stop); }));
    CHECK(is_cancelled([&] { read_table("/dev/null", {.stop = stop}); }));
    CHECK(is_cancelled([&] { read_chart("/dev/null", {}, stop); }));
    CHECK(is_cancelled([&] { read_shapes("/dev/null", {}, stop); }));
}
