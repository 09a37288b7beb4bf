#pragma once

#include "json/node.hpp"

#include <legible/json.hpp>

#include <map>

namespace legible::spec {

/// The data that a chart offers to its marks and charts.
struct DataScope {
    /// For those without "data".
    Table inherited{};
    /// The chart's "tables".
    std::map<std::string, Table> named{};
    /// The scope of the page that the chart is on, if any.
    const DataScope* outer = nullptr;
};

/// A chart's "tables" and "data". The result refers to `outer`.
DataScope read_data_scope(const json::Node& chart, const DataScope& outer,
                          const ParseOptions& options);

/// The table that an object's "data" and "read" give; the inherited one when it has no "data".
Table read_data(const json::Node& owner, const DataScope& scope, const ParseOptions& options);

/// Gathers the "tables" of a chart that is being written, each once however many marks use it.
class TableCollector {
public:
    /// Adds the "data" that names the table, unless it is one that was never filled.
    void add_data(json::Object& mark, const Table& table);

    json::Object take_tables() { return std::move(tables_); }

private:
    std::map<const Table::Contents*, std::string> names_;
    json::Object tables_;
};

/// The file that a string names. Every path in a chart goes through here, so that none is read
/// unless the options allow it.
std::filesystem::path file_named(const json::Node& node, const ParseOptions& options);

} // namespace legible::spec
