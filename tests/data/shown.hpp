#pragma once

#include "data/calendar.hpp"
#include "harness/errors.hpp"

#include <legible/read.hpp>

#include <fmt/core.h>

#include <cmath>
#include <string>

namespace legible::testing {

/// A cell by its type: 1.5, 2025-03-04, 'text', or _ where a number or date is missing.
inline std::string shown_cell(const Table& table, const std::string& name, std::size_t row) {
    if (table.type(name) == ColumnType::text) {
        return "'" + table.text(name, row) + "'";
    }
    const double value = table.number(name, row);
    if (std::isnan(value)) {
        return "_";
    }
    return table.type(name) == ColumnType::date ? data::iso_date(value) : fmt::format("{}", value);
}

/// A table on one line: `name: 'a' 'b' | x: 1 2`.
inline std::string shown(const Table& table) {
    std::string line;
    for (const std::string& name : table.column_names()) {
        line += (line.empty() ? "" : " | ") + name + ":";
        for (std::size_t row = 0; row < table.rows(); ++row) {
            line += " " + shown_cell(table, name, row);
        }
    }
    return line;
}

inline std::string shown(std::string_view bytes, const ReadOptions& options = {}) {
    return shown(parse_table(bytes, options));
}

inline doctest::String warnings_of(std::string_view bytes, const ReadOptions& options = {}) {
    std::string all;
    for (const std::string& warning : parse_table(bytes, options).warnings()) {
        all += warning + "\n";
    }
    return all.c_str();
}

inline doctest::String refusal_of(std::string_view bytes, const ReadOptions& options = {}) {
    return error_of([&] { parse_table(bytes, options); });
}

/// A file whose one column, "v", has these cells.
inline std::string column_of(std::initializer_list<std::string_view> cells) {
    std::string file = "v\n";
    for (const std::string_view cell : cells) {
        file += fmt::format("\"{}\"\n", cell);
    }
    return file;
}

} // namespace legible::testing
