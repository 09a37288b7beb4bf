#pragma once

#include <legible/by_name.hpp>
#include <legible/chart.hpp>
#include <legible/export.hpp>
#include <legible/limits.hpp>
#include <legible/report.hpp>
#include <legible/table.hpp>

#include <filesystem>
#include <optional>
#include <stop_token>
#include <string>
#include <string_view>

namespace legible {

/// How to read a chart's JSON.
struct ParseOptions {
    ByName by_name = ByName();
    /// The folder that paths in the chart are relative to. Unset refuses any path, so that a
    /// chart from a stranger can read no file.
    std::optional<std::filesystem::path> folder{};
    /// Bounds the JSON and its data.
    Limits limits{};
    /// Cancels the reading, which then throws an Error of kind `cancelled`.
    std::stop_token stop{};
};

/// A chart from JSON, with its data read. Throws Error, with the path of the value, for malformed
/// JSON, an unknown key or a wrong type.
LEGIBLE_API Chart parse_chart(std::string_view json, const ParseOptions& options = {});

/// As `parse_chart`, from a file, with paths relative to its folder; "-" is standard input.
LEGIBLE_API Chart read_chart(const std::filesystem::path& file, const Limits& limits = {});
/// The same, but throws an Error of kind `cancelled` once `stop` is triggered.
LEGIBLE_API Chart read_chart(const std::filesystem::path& file, const Limits& limits,
                             const std::stop_token& stop);

/// A chart as JSON that names no file, and that `parse_chart` makes the same chart of. Throws
/// Error, with the path, for what JSON cannot hold: text that is not UTF-8, an option that is NaN
/// or infinite, or a count over 4,000,000,000.
LEGIBLE_API std::string to_json(const Chart& chart);

/// The JSON Schema of a chart.
LEGIBLE_API std::string chart_schema();

/// Solves a scatter, boundary or line problem given as JSON, and returns the placement as JSON.
/// Throws Error, with the path, for a malformed problem.
LEGIBLE_API std::string place_json(std::string_view problem, const Limits& limits = {});
/// The same, but throws an Error of kind `cancelled` once `stop` is triggered.
LEGIBLE_API std::string place_json(std::string_view problem, const Limits& limits,
                                   const std::stop_token& stop);

/// The layout report as JSON.
LEGIBLE_API std::string to_json(const Report& report);

/// A table's columns, each with its name, type and values, and its warnings.
LEGIBLE_API std::string to_json(const Table& table);

} // namespace legible
