#include <legible/legible.hpp>

#include <doctest/doctest.h>

TEST_CASE("a sheet, a first row and a part of JSON are chosen") {
    const char* workbook = LEGIBLE_SOURCE_DIR "/tests/compat/charts/shops.xlsx";
    CHECK(legible::read_table(workbook, {.sheet = "Shops", .data_line = 6}).rows() == 1);
    const char* json = R"({"a": {"x": [1, 2]}, "b": {"y": [3]}})";
    CHECK(legible::parse_table(json, {.json_path = "b"}).number("y", 0) == 3);
}
