#include "data/binary_file.hpp"

#include "data/characters.hpp"
#include "data/raw_table.hpp"
#include "support/utf8.hpp"

#include <legible/error.hpp>

#include <fmt/core.h>

#include <array>

namespace legible::data {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view save_as_readable = "save it as .xlsx or CSV (UTF-8) and read that";
constexpr std::string_view export_as_csv = "export the table as CSV or JSON and read that";
constexpr std::string_view unpack = "unpack it and read the CSV or JSON file inside";
constexpr std::string_view give_table = "give a CSV or JSON file";

struct Signature {
    std::string_view start;
    /// Tells apart formats that start alike, or whose start could be a column's name.
    std::string_view inside;
    std::string_view kind;
    std::string_view remedy;
};

constexpr auto signatures = std::to_array<Signature>({
    {"PK\3\4", "xl/workbook.bin", "a binary Excel workbook (.xlsb)", save_as_readable},
    {"PK\3\4", "xl/workbook.xml", "an Excel workbook (.xlsx)",
     "read it with read_table, and without format (--data-format)"},
    {"PK\3\4", "opendocument.spreadsheet", "an OpenDocument spreadsheet (.ods)", save_as_readable},
    {"PK\3\4", ".iwa", "a Numbers spreadsheet", save_as_readable},
    {"PK\3\4", "word/", "a Word document", give_table},
    {"PK\3\4", "", "a ZIP archive", unpack},
    {"\xD0\xCF\x11\xE0", "E\0n\0c\0r\0y\0p\0t\0e\0d\0P"sv, "locked with a password",
     "save it without one and read that"},
    {"\xD0\xCF\x11\xE0", "", "an old Excel workbook (.xls) or another Office file",
     save_as_readable},
    {"\x1F\x8B", "", "compressed with gzip twice", unpack},
    {"BZh", "1AY&SY", "compressed with bzip2", unpack},
    {"\xFD\x37zXZ", "", "compressed with xz", unpack},
    {"\x28\xB5\x2F\xFD", "", "compressed with Zstandard", unpack},
    {"7z\xBC\xAF", "", "a 7-Zip archive", unpack},
    {"PAR1", "\0"sv, "a Parquet file", export_as_csv},
    {"ARROW1\0"sv, "", "an Arrow or Feather file", export_as_csv},
    {"SQLite format 3\0"sv, "", "an SQLite database", export_as_csv},
    {"\x89HDF", "", "an HDF5 file", export_as_csv},
    {"\x93NUMPY", "", "a NumPy array", export_as_csv},
    {"$FL2", "\0"sv, "an SPSS file", export_as_csv},
    {"<stata_dta>", "", "a Stata file", export_as_csv},
    {"%PDF-", "", "a PDF document", give_table},
    {"{\\rtf", "", "a rich text document", "save it as plain text and read that"},
    {"\x89PNG", "", "a PNG picture", give_table},
    {"\xFF\xD8\xFF", "", "a JPEG picture", give_table},
    {"GIF8", "\0"sv, "a GIF picture", give_table},
});

} // namespace

void refuse_known_binary(std::string_view bytes, const std::string& source) {
    for (const Signature& signature : signatures) {
        if (bytes.starts_with(signature.start) &&
            bytes.find(signature.inside) != std::string_view::npos) {
            throw Error(fmt::format("this file is {}; {}", signature.kind, signature.remedy),
                        source);
        }
    }
}

void refuse_non_table_text(std::string_view text, const std::string& source) {
    const std::string start = ascii_lowercase(trimmed(text).substr(0, 16));
    for (const std::string_view tag : {"<!doctype", "<html", "<table", "<?xml"}) {
        if (start.starts_with(tag)) {
            throw Error(fmt::format("this file is a web page or XML; {}", export_as_csv), source);
        }
    }
    if (const std::size_t zero = text.find('\0'); zero != std::string_view::npos) {
        throw Error("this file is binary, as it holds a zero byte; give a CSV or JSON file, or if "
                    "it is text, set encoding (--encoding)",
                    line_place(source, line_at(text, zero)));
    }
}

void refuse_sheet_option(const ReadOptions& options, const std::string& source) {
    if (!options.sheet.empty()) {
        throw Error("sheet (--sheet) is set, but this is no workbook (.xlsx)", source);
    }
}

} // namespace legible::data
