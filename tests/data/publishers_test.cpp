#include "data/shown.hpp"

namespace legible::testing {
namespace {

void check_all_read_as(const std::string& expected, std::initializer_list<std::string> files) {
    for (const std::string& file : files) {
        CAPTURE(file);
        CHECK(shown(file) == expected);
    }
}

TEST_CASE("a header may be inside a comment") {
    check_all_read_as("depth: 1 2 | temp: 3.5 4",
                      {
                          "# Lake, north\n#\n# depth, temp\n#\n1,3.5\n2,4\n",
                          "# depth,temp\n# -------\n1,3.5\n2,4\n",
                          "# depth,temp\n# m,degC\n1,3.5\n2,4\n",
                          "# Soundings of the lake\n#depth temp\n1 3.5\n2 4\n",
                          "% Lake, north, 2020\n%\n% depth, temp\n\n  1   3.5\n  2   4\n",
                          "Lake\nSoundings, north\nBy hand\n\n# depth,temp\n\n1,3.5\n2,4\n",
                          "#  depth   temp\n#    (m)   (°C)\n       1    3.5\n       2      4\n",
                      });
}

TEST_CASE("columns under comments are named by what stands over them, or by position") {
    CHECK(shown("# Depth of the lake\n1 2 3 4\n5 6 7 8\n") ==
          "column 1: 1 5 | column 2: 2 6 | column 3: 3 7 | column 4: 4 8");
    CHECK(shown("# Three test columns\n# a b c\n1 2 3\n4 5 6\n") == "a: 1 4 | b: 2 5 | c: 3 6");
    CHECK(shown("#        mean\n#        flow\n 1  7   10.5\n 2  8   11.5\n") ==
          "column 1: 1 2 | column 2: 7 8 | mean flow: 10.5 11.5");
}

TEST_CASE("aligned columns are read under prose") {
    const std::string gauge = "River gauge, upper weir\n"
                              "Height:   12\n"
                              "Width:    30\n"
                              "\n"
                              "site         day   flow   rain\n"
                              "                   m3/s     mm\n"
                              "------------------------------\n"
                              "Old Mill       1    2.5\n"
                              "Étang          2           7.5*\n"
                              "Weir           3    4.5    ---  checked\n"
                              "\n"
                              "site         day   flow   rain\n"
                              "Ford           4    1.5    0.5\n"
                              "Closed for repairs after that\n";
    CHECK(shown(gauge) == "site: 'Old Mill' 'Étang' 'Weir' 'Ford' | day: 1 2 3 4 | "
                          "flow: 2.5 _ 4.5 1.5 | rain: _ 7.5 _ 0.5 | column 5: '' '' 'checked' ''");
    CHECK(warnings_of(gauge) == mentions("names from line 5 and rows from line 8"));
    CHECK(warnings_of(gauge) == mentions("skipped as notes, first on line 14"));
    CHECK(shown(gauge, {.header_line = 5}) == shown(gauge));
    CHECK(parse_table(gauge, {.data_line = 10}).rows() == 2);

    CHECK(shown("Harvest\n\nland     2023  2024\nNew Fen   1.5     2\nOld Fen     3     4\n") ==
          "land: 'New Fen' 'Old Fen' | 2023: 1.5 3 | 2024: 2 4");
    CHECK(shown("Lap times, dry\n\nlap time\n9 61.5\n10 100.25\n") ==
          "lap: 9 10 | time: 61.5 100.25");
    CHECK(shown("Towns\n\nname       max temp\nOslo            1.5\nSan Remo        2.5\n") ==
          "name: 'Oslo' 'San Remo' | max temp: 1.5 2.5");
}

TEST_CASE("spaces inside the cells of one column do not split it") {
    CHECK(shown("road\nRoute 66\nRoute 12\n") == "road: 'Route 66' 'Route 12'");
    CHECK(shown("part\nBolt  5\nNut  12\n") == "part: 'Bolt  5' 'Nut  12'");
    CHECK(shown("Sales\n\nnet sales\n1 234\n5 678\n", {.header_line = 3}) ==
          "net sales: 1234 5678");
    CHECK(shown("score\n3 - 1\n2 - 0\n") == "score: '3 - 1' '2 - 0'");
    CHECK(shown("a,b\nFlat  1,x\nFlat  2,y\n") == "a: 'Flat  1' 'Flat  2' | b: 'x' 'y'");
}

TEST_CASE("units and metadata under the header are skipped, with a warning") {
    for (const std::string lines : {"UTC,m/s\n", ",knots\n", "Unit,Gusts\nMultiplier,1\nID,W1\n",
                                    "When it was,How hard it blew\n", "20d,14n\n"}) {
        const std::string file = "at,wind\n" + lines + "2025-01-01,3\n2025-01-02,4\n";
        CAPTURE(file);
        CHECK(shown(file, {.header_line = 1}) == "at: 2025-01-01 2025-01-02 | wind: 3 4");
        CHECK(warnings_of(file, {.header_line = 1}) == mentions("from line 2; if that is wrong"));
    }
    CHECK(shown("town,mass\nname,kg\nx,1\n") == "town: 'x' | mass: 1");
    CHECK(shown("a,b\nm,kg\n1,2\n3,4\n", {.data_line = 2}) == "a: _ 1 3 | b: _ 2 4");
    CHECK(shown("a,b\n0,0\n1,2\n", {.data_line = 3}) == "a: 1 | b: 2");
    CHECK(refusal_of("a,b\n1,2\n", {.data_line = 1}) == mentions("header is on line 1"));
}

TEST_CASE("the last line of metadata is the header when it has the names") {
    check_all_read_as("Date: 2025-01-01 2025-01-02 | wind: 3 4",
                      {
                          "Mast,North\nHeight,10\nDate,wind\n2025-01-01,3\n2025-01-02,4\n",
                          "Logger,7,mast,v2\nDate,wind\n,m/s\n2025-01-01,3\n2025-01-02,4\n",
                          "Height,10\nDate,wind\n2025-01-01,3\n2025-01-02,4\n",
                      });
    CHECK(shown("Title:,Masts\nUnit:,m\nmast,height\nx,1\ny,2\n") == "mast: 'x' 'y' | height: 1 2");
}

TEST_CASE("a first row with a word in it is still a row") {
    CHECK(shown("who,a,b\nAda,absent,absent\nBo,1,2\nCy,3,4\n") ==
          "who: 'Ada' 'Bo' 'Cy' | a: _ 1 3 | b: _ 2 4");
    CHECK(shown("ticker,price\nAB,unknown\nCD,1\nEF,2\n") ==
          "ticker: 'AB' 'CD' 'EF' | price: _ 1 2");
    CHECK(shown("firm,n\nAB,(D)\nCD,1\nEF,2\n") == "firm: 'AB' 'CD' 'EF' | n: _ 1 2");
    CHECK(shown("item,n\nRent:,tbd\nFood:,1\nBus:,2\n") ==
          "item: 'Rent:' 'Food:' 'Bus:' | n: _ 1 2");
    CHECK(shown("age,n\nInfant,5\n1,7\n2,9\n") == "age: _ 1 2 | n: 5 7 9");
    CHECK(shown("id,who\nnew,Ada\n1,Bo\n2,Cy\n") == "id: _ 1 2 | who: 'Ada' 'Bo' 'Cy'");
}

TEST_CASE("a footer is skipped, with a warning") {
    for (const std::string footer :
         {"________\nAn office\n", "© An office, 2025\n", "Source: a census, a poll, a guess\n",
          "\nFootnotes\n1,Counted twice\n", "\nLast update,today\n", "All figures are rounded\n",
          ",Comment: rounded\n"}) {
        const std::string file = "year,n\n2023,1\n2024,2\n" + footer;
        CAPTURE(file);
        CHECK(shown(file) == "year: 2023 2024 | n: 1 2");
        CHECK(warnings_of(file) == mentions("below the table skipped as notes"));
    }
    CHECK(shown("a,b\nx,1\n\nSouth\ny,oops\nz,2\nw,3\n") ==
          "a: 'x' 'South' 'y' 'z' 'w' | b: 1 _ _ 2 3");
    CHECK(shown("a,b\nx,1\ny,2\n\nz,oops\n") == "a: 'x' 'y' 'z' | b: 1 2 _");
}

TEST_CASE("tables drawn with bars are read") {
    check_all_read_as(
        "a: 'x' 'y' | b: 1.5 2",
        {
            "| a | b |\n|:--|--:|\n| x | 1.5 |\n| y | 2 |\n",
            "a | b\n:-: | ---\n`x` | **1.5**\ny | 2",
            "# Runs\n\nFast, cheap, good.\n\n|a|b|\n|-|-|\n|x|1.5|\n|y|2|\n\nSo, x.\n",
            "+---+-----+\n| a | b   |\n+---+-----+\n| x | 1.5 |\n| y | 2 |\n+---+--+\n",
            " a |  b\n---+-----\n x | 1.5\n y |   2\n(2 rows)\n",
        });
    CHECK(shown("|a|b|\n|-|-|\n|x\\|y||\n| - | - |\n|z|1|\n") == "a: 'x|y' '-' 'z' | b: _ _ 1");
    const std::string two = "|a|\n|-|\n|1|\n\n|b|\n|-|\n|2|\n";
    CHECK(shown(two) == "a: 1");
    CHECK(warnings_of(two) == mentions("from line 5; for a later table, set header_line"));
    CHECK(shown(two, {.header_line = 5}) == "b: 2");
    CHECK(parse_table("id,text\n1,\"See\n|a|b|\n|-|-|\n|1|2|\"\n").number("id", 0) == 1);
}

TEST_CASE("rows are found deep in JSON") {
    check_all_read_as(
        "a: 'x' 'y' | b: 1 2",
        {
            R"({"data": {"search": {"n": 2, "hits": [{"a": "x", "b": 1}, {"a": "y", "b": 2}]}}})",
            R"({"r": {"sets": [{"id": "p", "parts": [{"a": ["x", "y"], "b": [1, 2]}]}]}})",
            R"({"units": {"a": "name"}, "daily": {"a": ["x", "y"], "b": [1, 2]}})",
            R"([{"page": 1}, [{"a": "x", "b": 1}, {"a": "y", "b": 2}]])",
            R"({"range": "A1:B3", "values": [["a", "b"], ["x", 1], ["y", 2]]})",
            R"({"tags": ["new"], "rows": [{"a": "x", "b": 1}, {"a": "y", "b": 2}]})",
            R"({"set": {"columns": ["a", "b"], "data": [["x", 1], ["y", 2]]}})",
        });
    CHECK(shown(R"({"about": {"v": 1}, "days": {"mon": {"b": 1}, "tue": {"b": 2}}})") ==
          "column 1: 'mon' 'tue' | b: 1 2");
    CHECK(
        shown(
            R"({"r": {"s": [{"id": "p", "at": [[1, 5], [2, 6]]}, {"id": "q", "at": [[1, 7]]}]}})") ==
        "id: 'p' 'p' 'q' | at.1: 1 2 1 | at.2: 5 6 7");
    CHECK(shown(R"({"r": {"s": [{"n": 1, "tags": [{"a": 1, "b": 2}, {"a": 3, "b": 4}]}]}})")
              .starts_with("n: 1 | tags: '"));
}

TEST_CASE("of several tables in JSON the largest is read, and a path picks another") {
    const std::string file = R"({"now": {"t": [1]}, "v1.0": {"later": [{"t": 2}, {"t": 3}]}})";
    CHECK(shown(file) == "t: 2 3");
    CHECK(warnings_of(file) == mentions(R"(from "v1.0.later"; for "now", set json_path)"));
    CHECK(shown(file, {.json_path = "now"}) == "t: 1");
    CHECK(warnings_of(file, {.json_path = "v1.0.later"}) == "");
    CHECK(shown(R"([{"n": 1, "p": [{"x": 5}, {"x": 6}]}])", {.json_path = "p"}) ==
          "n: 1 1 | p.x: 5 6");
    CHECK(refusal_of(file, {.json_path = "noe"}) == mentions("did you mean \"now\""));
    CHECK(refusal_of("a\n1\n", {.json_path = "a"}) == mentions("not JSON"));

    std::string swollen = R"([{"name": ")" + std::string(10'000, 'x') + R"(", "p": [0)";
    for (int count = 0; count < 5000; ++count) {
        swollen += ",0";
    }
    CHECK(refusal_of(swollen + "]}]", {.json_path = "p"}) == mentions("too large to repeat"));
}

TEST_CASE("annotated numbers are numbers, with one warning, and keep their text") {
    const std::string file =
        column_of({"3", "<1", "≥ 5", "12.1 b", "41.2 ± 1.1", "7.5*", "2 [a]", ": c", "~1,200"});
    const Table table = parse_table(file);
    CHECK(shown(table) == "v: 3 1 5 12.1 41.2 7.5 2 _ 1200");
    CHECK(table.text("v", 1) == "<1");
    CHECK(table.warnings().size() == 1);
    CHECK(warnings_of(file) == mentions("\"<1\" (line 3) was read as 1, and 6 more cells"));
    CHECK(shown(column_of({"1.5 p", "2.5 p"})) == "v: 1.5 2.5");
    CHECK(shown(column_of({"10 ± 1", "20 +/- 2"})) == "v: 10 20");
    CHECK(shown("a;v\nx;<0,5\ny;2\n") == "a: 'x' 'y' | v: 0.5 2");
    CHECK(shown(column_of({"3*", "4**"}), {.types = {{"v", ColumnType::number}}}) == "v: 3 4");
}

TEST_CASE("codes, ratings and classes stay text") {
    for (const std::string& file :
         {column_of({"12b", "14c", "3"}), column_of({"4 x", "2 x"}),
          column_of({"12 b", "12 c", "14"}), column_of({"3*", "4*", "5*"}),
          column_of({"<18", "18-64", "65+"}), column_of({"1", "2", "3-5", "6+"}),
          column_of({"<0.05", "≥0.05"}), column_of({"1.5 s", "2.5 s"}),
          column_of({"12 E", "14 F"})}) {
        CAPTURE(file);
        CHECK(parse_table(file).type("v") == ColumnType::text);
    }
}

TEST_CASE("a magnitude or a unit is not dropped as a flag") {
    CHECK(shown(column_of({"1.2 bn", "3.5 bn"})) == "v: '1.2 bn' '3.5 bn'");
    CHECK(shown(column_of({"300 ns", "1.5", "2.5"})) == "v: _ 1.5 2.5");
    CHECK(warnings_of(column_of({"300 ns", "1.5", "2.5"})) == mentions("is not a number"));
}

} // namespace
} // namespace legible::testing
