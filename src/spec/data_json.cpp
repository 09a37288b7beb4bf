#include "spec/data_json.hpp"

#include "data/column.hpp"
#include "data/json_table.hpp"
#include "spec/encode.hpp"
#include "spec/exact_table.hpp"
#include "spec/read.hpp"
#include "spec/read_fields.hpp"

namespace legible::spec {
namespace {

const Table* table_named(const json::Value& data, const DataScope& innermost) {
    for (const DataScope* scope = &innermost; scope && data.string(); scope = scope->outer) {
        if (const auto found = scope->named.find(*data.string()); found != scope->named.end()) {
            return &found->second;
        }
    }
    return nullptr;
}

/// A transform knows its chart's data by identity. Whoever names that table again wants it as it
/// is, and so gets a twin.
Table apart_from_inherited(const Table& own, const DataScope& innermost) {
    bool is_inherited = false;
    for (const DataScope* scope = &innermost; scope; scope = scope->outer) {
        is_inherited = is_inherited || &scope->inherited.contents() == &own.contents();
    }
    if (!is_inherited || !innermost.is_transformed) {
        return own;
    }
    const auto [twin, is_new] = innermost.twins->try_emplace({&own.contents(), innermost.depth});
    if (is_new) {
        twin->second = Table(std::make_shared<const Table::Contents>(own.contents()));
    }
    return twin->second;
}

} // namespace

DataScope read_data_scope(const json::Node& chart, const DataScope& outer,
                          const ParseOptions& options) {
    DataScope scope{.inherited = outer.inherited,
                    .outer = &outer,
                    .depth = outer.depth,
                    .is_transformed = outer.is_transformed};
    if (chart.has("tables")) {
        const json::Node tables = chart["tables"];
        for (const json::Member& member : tables.object()) {
            const json::Node table(tables, member);
            if (!scope.named
                     .emplace(member.key, read_exact_table(table, options.limits, options.stop))
                     .second) {
                table.fail("this key appears twice");
            }
        }
    }
    scope.inherited = read_data(chart, scope, options);
    scope.depth = outer.depth + 1;
    scope.is_transformed = outer.is_transformed || chart.has("transform");
    return scope;
}

Table read_data(const json::Node& owner, const DataScope& scope, const ParseOptions& options) {
    const std::optional<Table> own = read_table_under("data", owner, scope, options);
    return own ? apart_from_inherited(*own, scope) : scope.inherited;
}

std::optional<Table> read_table_under(std::string_view key, const json::Node& owner,
                                      const DataScope& scope, const ParseOptions& options) {
    if (!owner.has(key)) {
        if (owner.has("read")) {
            owner["read"].fail("needs \"" + std::string(key) + "\" beside it");
        }
        return std::nullopt;
    }
    const json::Node data = owner[key];
    if (const Table* named = table_named(data.value(), scope)) {
        if (owner.has("read")) {
            owner["read"].fail(R"(does not apply to one of "tables", whose types are stated)");
        }
        return *named;
    }
    ReadOptions how{.limits = options.limits, .stop = options.stop};
    if (owner.has("read")) {
        read(owner["read"], how);
    }
    if (!data.value().string()) {
        return data::table_from_json(data.value(), how, data.path());
    }
    return read_table(file_named(data, options), how);
}

void TableCollector::add_table(json::Object& owner, const std::string& key, const Table& table) {
    std::string& name = names_[&table.contents()];
    if (name.empty()) {
        name = "table" + std::to_string(names_.size());
        json::Value exact = encode_under(key, [&] { return encode_exact_table(table); });
        tables_.push_back({name, std::move(exact)});
    }
    owner.push_back({key, {name}});
}

void WrittenScope::add_data(json::Object& owner, const Table& own) const {
    const Table& table = own.contents().is_given() ? own : data;
    if (table.contents().is_given() && &table.contents() != &inherited.contents()) {
        tables->add_table(owner, "data", table);
    }
}

std::filesystem::path file_named(const json::Node& node, const ParseOptions& options) {
    if (!options.folder) {
        node.fail("files cannot be read here; put the content in the chart itself");
    }
    if (node.string().empty() || node.string().find('\0') != std::string::npos) {
        node.fail_expecting("a file's name");
    }
    return node.string() == "-" ? "-" : *options.folder / node.string();
}

} // namespace legible::spec
