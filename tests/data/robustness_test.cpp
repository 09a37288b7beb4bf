#include "data/shown.hpp"
#include "harness/random.hpp"

#include <array>

namespace legible::testing {
namespace {

std::string numbered(std::size_t count, std::string_view before, std::string_view after) {
    std::string text;
    for (std::size_t number = 0; number < count; ++number) {
        text += fmt::format("{}{}{}", before, number, after);
    }
    return text;
}

TEST_CASE("each limit is named when it is passed") {
    for (const std::string_view file : {"a,b\n1,2\n3,4\n", R"({"a": [1, 3], "b": [2, 4]})",
                                        "{\"a\": 1, \"b\": 2}\n{\"a\": 3, \"b\": 4}"}) {
        CAPTURE(file);
        CHECK(shown(file, {.limits = {.rows = 2, .columns = 2}}) == "a: 1 3 | b: 2 4");
        CHECK(refusal_of(file, {.limits = {.rows = 1}}) == mentions("limit \"rows\""));
        CHECK(refusal_of(file, {.limits = {.columns = 1}}) == mentions("limit \"columns\""));
        CHECK(refusal_of(file, {.limits = {.file_bytes = 5}}) == mentions("limit \"file_bytes\""));
    }
    CHECK(refusal_of(std::string(100000, '[')) == mentions("limit \"json_depth\""));
}

TEST_CASE("a very wide table and a huge field are read") {
    const Table wide = parse_table(numbered(20000, "c", ",") + "\n" + numbered(20000, "", ".5,"));
    CHECK(wide.column_names().size() == 20000);
    CHECK(wide.number("c19999", 0) == 19999.5);
    const std::string huge(1000000, 'x');
    CHECK(parse_table("a,b\n\"" + huge + "\",1\n").text("a", 0).size() == huge.size());
}

TEST_CASE("a table that is nearly all gaps is refused before it takes the memory") {
    CHECK(refusal_of(numbered(20000, "{\"k", "\": 1}\n")) == mentions("too sparse"));
    CHECK(refusal_of(numbered(5000, "c", ",") + "\n" + numbered(5000, "", ",1\n")) ==
          mentions("too sparse"));
}

TEST_CASE("random quoted tables survive writing and reading") {
    constexpr auto pieces = std::to_array<std::string_view>(
        {",", ";", "\t", "|", "\"", "\n", "\r\n", "\\", " ", "é", "#"});
    Random random(3);
    for (int trial = 0; trial < 300; ++trial) {
        const char delimiter = ",;\t|"[random.below(4)];
        std::vector<std::string> cells(2 + 2 * random.below(5));
        std::string file = fmt::format("a{}b\n", delimiter);
        for (std::size_t index = 0; index < cells.size(); ++index) {
            file += "\"x";
            for (std::size_t left = random.below(5); left > 0; --left) {
                const std::string_view piece = pieces[random.below(pieces.size())];
                cells[index] += piece;
                file += piece == "\"" ? "\"\"" : piece;
            }
            file += fmt::format("x\"{}", index % 2 == 0 ? delimiter : '\n');
        }
        CAPTURE(file);
        const Table table = parse_table(file);
        REQUIRE(table.rows() == cells.size() / 2);
        for (std::size_t index = 0; index < cells.size(); ++index) {
            CHECK(table.text(index % 2 == 0 ? "a" : "b", index / 2) == "x" + cells[index] + "x");
        }
    }
}

TEST_CASE("any jumble gives a table whose every cell can be read, or an Error") {
    constexpr auto pieces = std::to_array<std::string_view>(
        {",",    ",", ";", "\t", "\n",   "\n", "\r", "\"",  " ",  "# ", "1", "23",
         "2025", ".", "/", "-",  ":",    "T",  "Q",  "Mar", "NA", "$",  "%", "(",
         ")",    "e", "a", "é",  "\xE9", "[",  "]",  "{",   "}",  "\\", "=", "sep="});
    Random random(4);
    int tables = 0;
    for (int trial = 0; trial < 3000; ++trial) {
        std::string file = random.chance(0.5) ? "a,b\n" : "";
        for (std::size_t left = random.below(24); left > 0; --left) {
            file += pieces[random.below(pieces.size())];
        }
        CAPTURE(file);
        std::optional<Table> table;
        error_of([&] { table = parse_table(file); });
        if (table) {
            ++tables;
            CHECK_NOTHROW(shown(*table));
        }
    }
    CHECK(tables > 1000);
}

} // namespace
} // namespace legible::testing
