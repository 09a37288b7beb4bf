#include "data/column.hpp"
#include "data/packed.hpp"
#include "data/shown.hpp"
#include "harness/scratch.hpp"
#include "support/files.hpp"

#include <sstream>

namespace legible::testing {
namespace {

/// Rows from lines of cells between commas. A cell of digits is a number.
std::string sheet_rows(const std::string& table) {
    std::string xml;
    std::istringstream lines(table);
    for (std::string line; std::getline(lines, line);) {
        std::istringstream cells(line);
        xml += "<row>";
        for (std::string cell; std::getline(cells, cell, ',');) {
            xml += cell.find_first_not_of("0123456789.") == std::string::npos
                       ? fmt::format("<c><v>{}</v></c>", cell)
                       : fmt::format("<c t='inlineStr'><is><t>{}</t></is></c>", cell);
        }
        xml += "</row>";
    }
    return xml;
}

std::string sheet_file(const std::string& table, const std::vector<std::string>& merged = {}) {
    return xlsx({.sheets = {{sheet_rows(table), merged}}});
}

/// A workbook whose one column, "v", has this cell.
TestWorkbook with_cell(const std::string& cell) {
    return {.sheets = {{sheet_rows("v") + "<row>" + cell + "</row>"}}};
}

std::string formatted_file(std::string_view number, const std::string& format) {
    TestWorkbook workbook = with_cell(fmt::format("<c s='1'><v>{}</v></c>", number));
    workbook.formats = {format};
    return xlsx(workbook);
}

TEST_CASE("what LibreOffice and openpyxl write reads alike") {
    for (const std::string writer : {"libreoffice", "openpyxl"}) {
        CAPTURE(writer);
        const Table table =
            read_table(LEGIBLE_SOURCE_DIR "/tests/fuzz/inputs/packed/" + writer + ".xlsx");
        CHECK(shown(table) == "Shop: 'Quay' 'Mühle' | Opened: 2024-02-29 2025-03-04T09:30:00Z | "
                              "North Share: 40.5 7 | North Price: 5.5 -1200 | "
                              "South Share: 28.5 110 | South Price: 3 4");
        CHECK(table.warnings().size() == 1); // About the other sheet.
        CHECK(data::find_column(table, "North Share")->unit().percent);
        CHECK(data::find_column(table, "South Price")->unit().currency == "€");
    }
}

TEST_CASE("each way of storing a cell is read") {
    const auto cell = [](const std::string& xml) {
        TestWorkbook workbook = with_cell(xml);
        workbook.strings =
            "<si><t/></si><si><r><t>東</t></r><r><t>京</t></r><rPh><t>とう</t></rPh></si>";
        return shown(xlsx(workbook));
    };
    CHECK(cell("<c t='s'><v>1</v></c>") == "v: '東京'");
    CHECK(cell("<c t='inlineStr'><is><t>a &amp;_x000A_b_x005F_x0041_</t></is></c>") ==
          "v: 'a &\nb_x0041_'");
    CHECK(cell("<c><f>1+1</f><v>2</v></c>") == "v: 2");
    CHECK(cell("<c t='str'><f>A1</f><v>x</v></c>") == "v: 'x'");
    CHECK(cell("<c t='b'><v>1</v></c>") == "v: 'TRUE'");
    CHECK(cell("<c t='e'><v>#N/A</v></c>") == "v: _");
    CHECK(cell("<c t='d'><v>2025-03-04T00:00:00</v></c>") == "v: 2025-03-04");
    CHECK(cell("<x:c xmlns:x='y'><x:v>1.5E3</x:v></x:c>") == "v: 1500");
    CHECK(cell("<c><v>0.30000000000000004</v></c>") == "v: 0.3");
    CHECK(cell("<c><v>0.33333333333333331</v></c>") == "v: 0.3333333333333333");
    CHECK(shown(sheet_file("v\n1.234"), {.decimal = ","}) == "v: 1.234");
    CHECK(warnings_of(xlsx(with_cell("<c><f>1+1</f><v/></c>"))) ==
          mentions("no saved result, first on line 2"));
}

TEST_CASE("a number's format tells what it means") {
    CHECK(shown(formatted_file("45720.5", "dd\\.mm\\.yyyy")) == "v: 2025-03-04T12:00:00Z");
    CHECK(shown(formatted_file("45720", "[$-409]mmm")) == "v: 2025-03-04");
    CHECK(shown(formatted_file("59", "d")) == "v: 1900-02-28");
    CHECK(shown(formatted_file("61", "d")) == "v: 1900-03-01");
    CHECK(shown(formatted_file("0.5625", "h:mm AM/PM")) == "v: '13:30:00'");
    CHECK(shown(formatted_file("1.5", "[h]:mm")) == "v: '36:00:00'");
    CHECK(shown(formatted_file("0.07", "0%")) == "v: 7");
    CHECK(shown(formatted_file("7", R"(0"%")")) == "v: 7");
    CHECK(shown(formatted_file("812", "00000")) == "v: '00812'");
    for (const std::string format : {R"(0 "days")", "[Red]0.0", "0.00E+00", "General", "0\\ \\m"}) {
        CHECK(shown(formatted_file("5", format)) == "v: 5");
    }
    TestWorkbook mac = with_cell("<c s='1'><v>1</v></c>");
    mac.formats = {"yyyy"};
    mac.counts_from_1904 = true;
    CHECK(shown(xlsx(mac)) == "v: 1904-01-02");

    const auto unit = [](const std::string& format) {
        return data::find_column(parse_table(formatted_file("-5", format)), "v")->unit();
    };
    CHECK(unit(R"(_("$"* #,##0_);_("$"* \(#,##0\))") == data::Unit{.currency = "$"});
    CHECK(unit("#,##0\\ [$€-407]") == data::Unit{.currency = "€", .currency_after = true});
    CHECK(unit("[$-409]0") == data::Unit());
}

TEST_CASE("the table is found among a sheet's titles, units and notes") {
    const std::string file = sheet_file("Report\n\n,a,b\n,,kg\n,x,1\n\n,y,2\n\nSource: us");
    CHECK(shown(file) == "a: 'x' 'y' | b: 1 2");
    CHECK(warnings_of(file) == mentions("(line 9)"));
    CHECK(shown(sheet_file("a,b\nc,d\ne,f"), {.header_line = 2}) == "c: 'e' | d: 'f'");
    CHECK(shown(sheet_file("\na,b"), {.header_line = 0}) == "column 1: 'a' | column 2: 'b'");
    CHECK(refusal_of(file, {.header_line = 2}) == mentions("that row is empty"));
}

TEST_CASE("merged cells name the columns under them, and fill the rows beside them") {
    CHECK(shown(sheet_file("land,In,,Out\n,2023,2024,2023,2024\nNO,1,2,3,4",
                           {"A1:A2", "B1:C1", "D1:E1"})) ==
          "land: 'NO' | In 2023: 1 | In 2024: 2 | Out 2023: 3 | Out 2024: 4");
    CHECK(shown(sheet_file(",Size\nid,w,h\nx,1,2", {"B1:C1"})) == "id: 'x' | w: 1 | h: 2");
    CHECK(shown(sheet_file("a,b\nx,1\n,2\n,3", {"A2:A3"})) == "a: 'x' 'x' '' | b: 1 2 3");
    CHECK(shown(sheet_file("Title\na,a\n1,2", {"A1:B1"})) == "a: 1 | a (2): 2");
}

TEST_CASE("the first visible sheet with a table is read, unless another is named") {
    const std::string file = xlsx({.sheets = {{sheet_rows("About\nUs"), {}, "Notes"},
                                              {sheet_rows("h,i\n0,0"), {}, "Old", "hidden"},
                                              {sheet_rows("a,b\n1,2"), {}, "Sales"},
                                              {sheet_rows("c,d\n3,4"), {}, "1"}}});
    CHECK(shown(file) == "a: 1 | b: 2");
    CHECK(warnings_of(file) == mentions(R"("Sales" was read; for "Notes", "Old", "1", set sheet)"));
    CHECK(shown(file, {.sheet = "old"}) == "h: 0 | i: 0");
    CHECK(shown(file, {.sheet = "1"}) == "c: 3 | d: 4");
    CHECK(warnings_of(file, {.sheet = "3"}) == "");
    CHECK(refusal_of(file, {.sheet = "Sails"}) == mentions("did you mean \"Sales\""));
    CHECK(refusal_of("a\n1\n", {.sheet = "x"}) == mentions("no workbook"));
    CHECK(refusal_of(sheet_file("")) == mentions("has any cells"));
}

TEST_CASE("a damaged workbook is refused, and never read as another table") {
    const std::string file = sheet_file("a,b\n1,2");
    CHECK(refusal_of(file.substr(0, file.size() / 2)) == mentions("workbook is damaged"));
    CHECK(refusal_of(xlsx(with_cell("<c>"))) == mentions("is malformed"));
    CHECK(refusal_of(xlsx(with_cell("<c t='s'><v>7</v></c>"))) == mentions("row 2, column 1"));
    CHECK(refusal_of(xlsx(with_cell("<c r='A1'><v>7</v></c>"))) == mentions("out of place"));
    ZipParts parts = parts_of(with_cell(""));
    parts["xl/0.xml"].insert(0, "<!DOCTYPE a [<!ENTITY b 'c'>]>");
    CHECK(refusal_of(zipped(parts)) == mentions("document type"));

    const std::size_t sheet_start = file.find("xl/0.xml");
    for (std::size_t at = sheet_start; at < file.find("PK", sheet_start); ++at) {
        std::string spoilt = file;
        spoilt[at] = static_cast<char>(~spoilt[at]);
        std::string table = "a: 1 | b: 2";
        error_of([&] { table = shown(spoilt); });
        CHECK(table == "a: 1 | b: 2");
    }
}

TEST_CASE("other spreadsheets are refused by name") {
    CHECK(refusal_of(zipped({{"xl/workbook.bin", "x"}})) == mentions("(.xlsb); save it as .xlsx"));
    CHECK(refusal_of("PK\3\4..opendocument.spreadsheet") == mentions("(.ods); save it as .xlsx"));
    CHECK(refusal_of(sheet_file("a"), {.format = TableFormat::csv}) == mentions("(.xlsx); read"));
}

TEST_CASE("what a file unpacks to counts against the limits") {
    const ReadOptions small{.limits = {.file_bytes = 50'000}};
    const std::string spaces(100'000, ' ');
    CHECK(refusal_of(gzipped("a\n1" + spaces), small) == mentions("limit \"file_bytes\""));
    CHECK(refusal_of(xlsx(with_cell(spaces)), small) == mentions("limit \"file_bytes\""));

    TestWorkbook repeats = with_cell("<c t='s'><v>0</v></c><c t='s'><v>0</v></c>");
    repeats.strings = "<si><t>" + std::string(20'000, 'x') + "</t></si>";
    CHECK(refusal_of(xlsx(repeats), small) == mentions("limit \"file_bytes\""));
    const std::string file = sheet_file("a,b\n1,2\n3,4");
    CHECK(refusal_of(file, {.limits = {.rows = 1}}) == mentions("limit \"rows\""));
    CHECK(refusal_of(file, {.limits = {.columns = 1}}) == mentions("limit \"columns\""));
}

TEST_CASE("any table may be gzipped") {
    CHECK(shown(gzipped("a,b\n1,") + gzipped("2\n")) == "a: 1 | b: 2");
    CHECK(shown(gzipped(R"([{"a": 1}])")) == "a: 1");
    CHECK(shown(gzipped(sheet_file("a\n1"))) == "a: 1");
    const std::string file = gzipped("a,b\n1,2\n");
    for (std::size_t length = 2; length < file.size(); ++length) {
        CHECK(refusal_of(file.substr(0, length)) == mentions("gzip file is damaged"));
    }
    CHECK(refusal_of(file + "more") == mentions("gzip file is damaged"));

    const ScratchFolder folder;
    write_file(folder / "broken.json.gz", gzipped("rows"));
    CHECK(error_of([&] { read_table(folder / "broken.json.gz"); }) == mentions("malformed JSON"));
}

TEST_CASE("a number that a merged cell repeats is pointed out, unless it is a year") {
    const std::string file = sheet_file("Year,shop,rent\n2024,x,500\n,y,", {"A2:A3", "C2:C3"});
    CHECK(shown(file) == "Year: 2024 2024 | shop: 'x' 'y' | rent: 500 500");
    CHECK(warnings_of(file) == mentions(R"(column "rent": the number in a merged cell)"));
    CHECK(parse_table(file).warnings().size() == 1);
}

TEST_CASE("cells formatted as dates can be a header") {
    const std::string header = "<row><c t='inlineStr'><is><t>k</t></is></c>"
                               "<c s='1'><v>45292</v></c><c s='1'><v>45323</v></c></row>";
    TestWorkbook workbook{.sheets = {{header + sheet_rows("a,1,2")}}};
    workbook.formats = {"mmm yyyy"};
    CHECK(shown(xlsx(workbook)) == "k: 'a' | 2024-01-01: 1 | 2024-02-01: 2");
}

} // namespace
} // namespace legible::testing
