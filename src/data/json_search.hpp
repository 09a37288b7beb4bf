#pragma once

#include "json/value.hpp"

#include <string>
#include <vector>

namespace legible::data {

/// A part of a JSON document that holds a table.
struct NestedTable {
    const json::Value* value = nullptr;
    /// As `ReadOptions::json_path` names it.
    std::string path{};
    /// Where the value is a list of series, the key of the list of rows in each; else empty.
    std::string series_key{};
    std::size_t cells = 0;
};

/// Whether an object's members are all lists of one length.
bool is_column_lists(const json::Object& members);

/// Whether an object's members are two or more rows that start with the same key.
bool is_named_rows(const json::Object& members);

/// The tables inside a value that is none itself, the likeliest first: by size, but with those
/// under keys such as "links" last.
std::vector<NestedTable> find_nested_tables(const json::Value& root);

/// The same for a wrapper whose one list is `rows`, which comes first whatever its size. None if it
/// has no other table.
std::vector<NestedTable> find_tables_in_wrapper(const json::Object& wrapper,
                                                const json::Member& rows);

/// Follows keys and positions joined by dots. Throws an Error at `place` when they lead nowhere.
NestedTable follow_json_path(const json::Value& root, const std::string& path,
                             const std::string& place);

} // namespace legible::data
