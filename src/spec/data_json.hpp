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
    /// How many charts it is within.
    std::size_t depth = 0;
    /// Whether this chart or its page has a "transform".
    bool is_transformed = false;
    /// Copies of named tables, by the original and the depth that asked. One for the whole
    /// document.
    using Twins = std::map<std::pair<const Table::Contents*, std::size_t>, Table>;
    std::shared_ptr<Twins> twins = outer ? outer->twins : std::make_shared<Twins>();
};

/// A chart's "tables" and "data". The result refers to `outer`.
DataScope read_data_scope(const json::Node& chart, const DataScope& outer,
                          const ParseOptions& options);

/// The table that an object's "data" and "read" give; the inherited one when it has no "data".
Table read_data(const json::Node& owner, const DataScope& scope, const ParseOptions& options);

/// The table under `key`, read as the "read" beside it says; nothing when the key is left out.
std::optional<Table> read_table_under(std::string_view key, const json::Node& owner,
                                      const DataScope& scope, const ParseOptions& options);

/// Gathers the "tables" of a chart that is being written, each once however many marks use it.
class TableCollector {
public:
    /// Adds the key that names the table.
    void add_table(json::Object& owner, const std::string& key, const Table& table);

    json::Object take_tables() { return std::move(tables_); }

private:
    std::map<const Table::Contents*, std::string> names_;
    json::Object tables_;
};

/// What a chart that is being written offers to its marks and charts.
struct WrittenScope {
    TableCollector* tables = nullptr;
    /// The table of those that are made with `{}`.
    Table data{};
    /// The nearest "data" in the JSON, which only a chart with a transform has.
    Table inherited{};

    /// Adds the "data" of a mark or a chart, unless it has none or inherits it.
    void add_data(json::Object& owner, const Table& own) const;
};

/// The file that a string names. Every path in a chart goes through here, so that none is read
/// unless the options allow it.
std::filesystem::path file_named(const json::Node& node, const ParseOptions& options);

} // namespace legible::spec
