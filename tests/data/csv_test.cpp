#include "data/shown.hpp"
#include "harness/scratch.hpp"
#include "support/files.hpp"

namespace legible::testing {
namespace {

constexpr std::string_view two_cities = "city: 'Oslo' 'Rome' | x: 1.5 2";

TEST_CASE("a file reads as the clean one, without a warning, however it was saved") {
    for (const std::string file : {
             "city,x\nOslo,1.5\nRome,2\n",
             "city,x\r\nOslo,1.5\r\nRome,2",
             "city,x\rOslo,1.5\rRome,2\r",
             "city,x\r\r\nOslo,1.5\nRome,2\r\n\x1A",
             "city;x\nOslo;1,5\nRome;2\n",
             "city\tx\nOslo\t1,5\nRome\t2\n",
             "city|x\nOslo|1.5\nRome|2\n",
             "sep=:\ncity:x\nOslo:1.5\nRome:2\n",
             "\"sep=;\"\r\ncity;x\r\nOslo;1,5\r\nRome;2\r\n",
             "\"city\",\"x\"\n\"Oslo\",\"1,5\"\n\"Rome\",\"2\"\n",
             " city , x \n \"Oslo\" , 1.5\u00A0\nRome,\t2\n",
             "Cities of Europe\n\ncity,x\nOslo,1.5\nRome,2\n",
             "Cities of Europe,\n,\ncity,x\nOslo,1.5\nRome,2\n",
             "Cities, by size\ncity,x\nOslo,1.5\nRome,2\n",
             "Cities, 2024\ncity,x\nOslo,1.5\nRome,2\n",
             "Cities, towns, villages\ncity;x\nOslo;1,5\nRome;2\n",
             "# Made by hand, \"roughly\n#v2\ncity,x\nOslo,1.5\n# checked\nRome,2\n",
             "# city,x\nOslo,1.5\nRome,2\n",
             "\n\ncity,x\n\nOslo,1.5\n,\n  \nRome,2\n\n,\n",
             "city,x,,\nOslo,1.5,,\nRome,2,,\n",
             "city,x\nOslo,1.5,\nRome,2,\n",
             ",,\n,city,x\n,Oslo,1.5\n,Rome,2\n",
             "```csv\ncity,x\nOslo,1.5\nRome,2\n```\n",
         }) {
        CAPTURE(file);
        CHECK(shown(file) == two_cities);
        CHECK(warnings_of(file) == "");
    }
}

TEST_CASE("what was skipped or guessed at is named in a warning") {
    const auto check = [](std::string_view file, const std::string& warning) {
        CAPTURE(file);
        CHECK(shown(file) == two_cities);
        CHECK(warnings_of(file) == mentions(warning));
    };
    check("Source,Census\nSaved,2025-03-04\n\ncity,x\nOslo,1.5\nRome,2\n", "start on line 4");
    check("city,x\nOslo,1.5\nRome,2\n\nFrom the census\n", "\"From the census\" (line 5)");
    check("city,x\nOslo,1.5\nRome,2\nSource: census,\n", "skipped as notes");
    check("city,x\nOslo,1.5\n# Bern,7\nRome,2\n", "comment, first on line 3");
    check("city  x\nOslo  1.5\nRome  2\n", "delimiter (--delimiter)");
}

TEST_CASE("quoted fields hold delimiters, quotes and line breaks") {
    CHECK(shown("a,b\n\"x, y\",\"say \"\"hi\"\"\"\n") == "a: 'x, y' | b: 'say \"hi\"'");
    CHECK(shown("a,b\r\n\"x\r\ny\",1\r\n") == "a: 'x\r\ny' | b: 1");
    CHECK(shown("a,b\n\"say \\\"hi\\\"\",\"C:\\\"\n") == "a: 'say \"hi\"' | b: 'C:\\'");
    CHECK(shown("a,b\n\"Big\" Joe,5\" disk\n") == "a: '\"Big\" Joe' | b: '5\" disk'");
    CHECK(shown("a,b\n=\"0123\",1\n") == "a: '0123' | b: 1");
    CHECK(refusal_of("a,b\nx,1\n\"y,2\nz,3\n") == mentions("line 3: a quote is opened"));
}

TEST_CASE("a file of one column is not split at the commas in its values") {
    CHECK(shown("x\n1,5\n2,25\n") == "x: 1.5 2.25");
    CHECK(shown("name\nAda\nBrown, Bo\nCy Do\n") == "name: 'Ada' 'Brown, Bo' 'Cy Do'");
    CHECK(shown("start date\n4 March 2025\n") == "start date: 2025-03-04");
}

TEST_CASE("every column gets a name of its own") {
    CHECK(shown(",x\n0,5\n1,6\n") == "column 1: 0 1 | x: 5 6");
    CHECK(shown("\"x\",\"y\"\n\"a\",1,2\n\"b\",3,4\n") == "column 1: 'a' 'b' | x: 1 3 | y: 2 4");
    CHECK(shown("x,x,x (2)\n1,2,3\n") == "x: 1 | x (3): 2 | x (2): 3");
    CHECK(warnings_of("x,x\n1,2\n") == mentions("repeats the name \"x\""));
}

TEST_CASE("the header is told from the rows") {
    CHECK(shown("land,2023,2024\nNO,1,2\n") == "land: 'NO' | 2023: 1 | 2024: 2");
    CHECK(shown("0,1\n5,6\n") == "0: 5 | 1: 6");
    CHECK(shown("#,name\n1,#ff0000\n") == "#: 1 | name: '#ff0000'");
    CHECK(shown("ink,n\n#ff0000,1\n") == "ink: '#ff0000' | n: 1");
    CHECK(shown("a,b\n\nx,NA\ny,1\n") == "a: 'x' 'y' | b: _ 1");
    CHECK(shown("Who,,Size\na,b,c\nx,1,2\n") == "a: 'x' | b: 1 | c: 2");
    CHECK(shown("a,b\n") == "a: | b:");
    CHECK(warnings_of("Staff, by region\nregion,name\nNorth,Ada\n") == mentions("not as a title"));
    CHECK(warnings_of("1,\n2,3\n4,5\n") == mentions("line 1 was skipped"));
    CHECK(shown("Oslo,1.5\nRome,2\n") == "column 1: 'Oslo' 'Rome' | column 2: 1.5 2");
    CHECK(warnings_of("Ada,1990\nBo,1985\nCy,2001\n") == mentions("header_line (--header-line)"));
}

TEST_CASE("options settle the delimiter and the header") {
    CHECK(shown("a;b,c\nx;y,z\n", {.delimiter = ","}) == "a;b: 'x;y' | c: 'z'");
    CHECK(shown("a\tb\n1\t2\n", {.delimiter = "tab"}) == "a: 1 | b: 2");
    CHECK(shown("p,q\nr,s\nx,y\n", {.header_line = 2}) == "r: 'x' | s: 'y'");
    CHECK(shown("p,q\n", {.header_line = 0}) == "column 1: 'p' | column 2: 'q'");
    CHECK(shown("dose,0.5\na,1\n", {.header_line = 1}) == "dose: 'a' | 0.5: 1");
    CHECK(refusal_of("a\n", {.header_line = 5}) == mentions("past the end"));
    CHECK(refusal_of("a\n", {.delimiter = "ab"}) == mentions("delimiter (--delimiter)"));
}

TEST_CASE("a long row is refused, and a short one filled with a warning") {
    CHECK(refusal_of("a,b\n1,2\n3,4,5\n") == mentions("line 3: this row has 3 fields"));
    CHECK(refusal_of("a,b\n1,2,3\n4,5,6\n") == mentions("line 2: this row has 3 fields"));
    CHECK(shown("a,b\n1,2\n3\n") == "a: 1 3 | b: 2 _");
    CHECK(warnings_of("a,b\n1,2\n3\n") == mentions("first on line 3"));
}

TEST_CASE("dashes are skipped only right under the header") {
    CHECK(shown("a,b\n,-\nx,1\n") == "a: 'x' | b: 1");
    CHECK(shown("a,b\n----,-----\nx,1\n-,-\n") == "a: 'x' '-' | b: 1 _");
    CHECK(warnings_of("a,b\n,-\nx,1\n") == mentions("dashes under the header (line 2)"));
    CHECK(shown("a,b\ny,-\nx,1\n") == "a: 'y' 'x' | b: _ 1");
    CHECK(shown("a\n-\n1\n") == "a: _ 1");
}

TEST_CASE("a row of totals is pointed out") {
    CHECK(warnings_of("a,b\nx,1\ny,2\nTotal,3\n") == mentions("\"Total\" (line 4)"));
}

TEST_CASE("errors name the file") {
    const ScratchFolder folder;
    write_file(folder / "long.csv", "a,b\n1,2\n3,4,5\n");
    write_file(folder / "broken.json", "rows");
    write_file(folder / "empty.csv", "\n");
    CHECK(error_of([&] { read_csv(folder / "long.csv"); }) == mentions("long.csv, line 3"));
    CHECK(error_of([&] { read_table(folder / "broken.json"); }) == mentions("malformed JSON"));
    CHECK(error_of([&] { read_table(folder / "empty.csv"); }) == mentions("file is empty"));
    CHECK(error_of([&] { read_table(folder / "gone.csv"); }) == mentions("gone.csv: cannot"));
}

TEST_CASE("dates over numbers are names, however few") {
    CHECK(shown("k,2024-01-01,2024-02-01\na,1,\nb,3,4\n") ==
          "k: 'a' 'b' | 2024-01-01: 1 3 | 2024-02-01: _ 4");
    CHECK(shown("k,1/22/20\na,1\n") == "k: 'a' | 1/22/20: 1");
    CHECK(warnings_of("k,2010-11,2011-12\na,1,2\nb,3,4\n") == "");
    CHECK(shown("a,2024-01-01\nb,2024-02-01\n") ==
          "column 1: 'a' 'b' | column 2: 2024-01-01 2024-02-01");
}

} // namespace
} // namespace legible::testing
