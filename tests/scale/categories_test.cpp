#include "scale/categories.hpp"

#include <legible/read.hpp>

#include <doctest/doctest.h>

namespace legible {
namespace {

TEST_CASE("an annotated number is a category of its own, in its place and under its own name") {
    const Table table = parse_table("v\n>1\n1\n<1\n1.0\n0.5\n<1\n1*\n");
    const Field field(data::require_column(table, "v", {}), "x");
    Categories categories(10);
    categories.add_all(field);
    const Locale english;
    CHECK(categories.names({".2f", &english, "format"}) ==
          std::vector<std::string>{"0.50", "<1", "1.00", "1*", ">1"});
    CHECK(categories.find(field, 1) == categories.find(field, 3));
    CHECK(categories.find(field, 5) == 1);
}

} // namespace
} // namespace legible
