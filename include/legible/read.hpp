#pragma once

#include <legible/by_name.hpp>
#include <legible/export.hpp>
#include <legible/limits.hpp>
#include <legible/table.hpp>

#include <cstddef>
#include <filesystem>
#include <map>
#include <optional>
#include <stop_token>
#include <string>
#include <string_view>

namespace legible {

/// The kind of a data file.
enum class TableFormat {
    automatic, ///< Told from the content.
    csv,       ///< Delimited text.
    json,      ///< A list of rows, an object of columns, or JSON Lines.
};

/// The order of the parts of a date such as 03/04/2025.
enum class DateOrder { automatic, day_first, month_first, year_first };

/// Settles what the reader would otherwise work out from the file.
struct ReadOptions {
    ByName by_name = ByName();
    /// CSV or JSON. A workbook is always told from its content.
    TableFormat format = TableFormat::automatic;
    /// An encoding that iconv knows, such as "windows-1252". Empty detects it.
    std::string encoding{};
    /// What separates fields: one character, or "tab". Empty detects it.
    std::string delimiter{};
    /// The decimal mark, "." or ",". Empty detects it.
    std::string decimal{};
    /// How to read dates whose order the column does not give away.
    DateOrder date_order = DateOrder::automatic;
    /// The line that holds the column names, from 1; 0 when there is none. Unset detects it.
    std::optional<std::size_t> header_line{};
    /// Types for columns, by name, in place of the detected ones.
    std::map<std::string, ColumnType> types{};
    /// Bounds the file, its rows and its columns.
    Limits limits{};
    /// A workbook's sheet, by its name or its position from 1. Empty takes the first with a table.
    std::string sheet{};
    /// The line of the first row, from 1. Unset skips units and metadata under the header.
    std::optional<std::size_t> data_line{};
    /// The keys that lead to the rows in JSON, joined by dots: "data.items". Empty finds them.
    std::string json_path{};
    /// Cancels the reading, which then throws an Error of kind `cancelled`.
    std::stop_token stop{};
};

/// Reads a table from text, JSON or a workbook (.xlsx), also gzipped; "-" is standard input. Throws
/// Error, naming the file and line, when it is missing, malformed, or not a table.
LEGIBLE_API Table read_table(const std::filesystem::path& file, const ReadOptions& options = {});

/// As `read_table`, for a file that is known to be delimited text.
LEGIBLE_API Table read_csv(const std::filesystem::path& file, const ReadOptions& options = {});

/// As `read_table`, from the bytes of a file.
LEGIBLE_API Table parse_table(std::string_view bytes, const ReadOptions& options = {});

} // namespace legible
