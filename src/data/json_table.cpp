#include "data/json_table.hpp"

#include "data/binary_file.hpp"
#include "data/characters.hpp"
#include "data/json_rows.hpp"
#include "data/json_search.hpp"
#include "data/json_series.hpp"
#include "data/typing.hpp"
#include "support/messages.hpp"

#include <legible/error.hpp>

#include <fmt/core.h>

#include <algorithm>
#include <functional>

namespace legible::data {
namespace {

std::string item_place(const std::string& place, std::size_t index) {
    return fmt::format("{}[{}]", place, index);
}

void add_row_objects(JsonRows& rows, const json::Array& items, const std::string& place) {
    for (std::size_t index = 0; index < items.size(); ++index) {
        if (!items[index].object()) {
            throw Error(R"(a row must be an object such as {"x": 1}, not )" +
                            items[index].description(),
                        item_place(place, index));
        }
        rows.begin_row();
        rows.set_all(*items[index].object());
    }
}

bool is_list_of_names(const json::Value* value) {
    return value != nullptr && value->array() != nullptr && !value->array()->empty() &&
           std::ranges::all_of(*value->array(), &json::Value::string);
}

/// Adds the rows from `first` on, each a list with a value for each of the names.
void add_row_lists(JsonRows& rows, const json::Array& names, const json::Array& items,
                   std::size_t first, const std::string& place) {
    std::vector<std::size_t> positions;
    for (const json::Value& name : names) {
        positions.push_back(rows.column_named(trimmed(*name.string())));
    }
    for (std::size_t index = first; index < items.size(); ++index) {
        const json::Array* cells = items[index].array();
        if (!cells || cells->size() != names.size()) {
            throw Error(fmt::format("a row must be a list of {}, one for each column, not {}",
                                    names.size(), items[index].description()),
                        item_place(place, index));
        }
        rows.begin_row();
        for (std::size_t column = 0; column < names.size(); ++column) {
            rows.set(positions[column], (*cells)[column]);
        }
    }
}

void add_column_lists(JsonRows& rows, const json::Object& columns, const std::string& place) {
    const json::Member& first = *std::ranges::find_if(
        columns, [](const json::Member& column) { return column.value.array() != nullptr; });
    const std::size_t length = first.value.array()->size();
    std::vector<std::size_t> positions;
    for (const auto& [name, values] : columns) {
        if (!values.array()) {
            throw Error(fmt::format("column {} must be a list, not {}", in_quotes(name),
                                    values.description()),
                        place);
        }
        if (values.array()->size() != length) {
            throw Error(fmt::format("column {} has {}, but {} has {}", in_quotes(name),
                                    counted(values.array()->size(), "value"), in_quotes(first.key),
                                    length),
                        place);
        }
        positions.push_back(rows.column_named(trimmed(name)));
    }
    for (std::size_t row = 0; row < length; ++row) {
        rows.begin_row();
        for (std::size_t column = 0; column < columns.size(); ++column) {
            rows.set(positions[column], (*columns[column].value.array())[row]);
        }
    }
}

/// Whether this is how pandas writes columns: {"x": {"0": 1, "1": 2}, "y": {"0": 3, "1": 4}}.
bool is_indexed_columns(const json::Object& columns) {
    const json::Object* first = columns.front().value.object();
    const auto has_same_keys = [&](const json::Member& column) {
        return column.value.object() && std::ranges::equal(*column.value.object(), *first, {},
                                                           &json::Member::key, &json::Member::key);
    };
    return first != nullptr && std::ranges::all_of(*first, all_digits, &json::Member::key) &&
           std::ranges::all_of(columns, has_same_keys);
}

json::Object without_indexes(const json::Object& columns) {
    json::Object lists;
    for (const auto& [name, indexed] : columns) {
        json::Array values;
        for (const json::Member& member : *indexed.object()) {
            values.push_back(member.value);
        }
        lists.push_back({name, {std::move(values)}});
    }
    return lists;
}

/// Rows under their names, which become the first column: {"Oslo": {"x": 1}, "Rome": {"x": 2}}.
void add_named_rows(JsonRows& rows, const json::Object& members) {
    for (const auto& [name, row] : members) {
        rows.begin_row();
        rows.set("", {name});
        rows.set_all(*row.object());
    }
}

/// The one list of rows in a wrapper such as {"count": 2, "results": [{…}, {…}]}.
const json::Member* wrapped_rows(const json::Object& members) {
    const json::Member* found = nullptr;
    for (const json::Member& member : members) {
        const json::Array* items = member.value.array();
        if (items && !items->empty()) {
            if (found || !items->front().object()) {
                return nullptr;
            }
            found = &member;
        }
    }
    return found;
}

bool has_columns_and_data(const json::Value& value) {
    const json::Value* data = value.find("data");
    return is_list_of_names(value.find("columns")) && data != nullptr && data->array() != nullptr &&
           !data->array()->empty() && data->array()->front().array() != nullptr;
}

void add_object(JsonRows& rows, const json::Value& value, const std::string& place) {
    const json::Object& members = *value.object();
    if (has_columns_and_data(value)) {
        add_row_lists(rows, *value.find("columns")->array(), *value.find("data")->array(), 0,
                      place + ".data");
    } else if (const json::Member* wrapped = wrapped_rows(members)) {
        add_row_objects(rows, *wrapped->value.array(), place + "." + printable(wrapped->key));
    } else if (std::ranges::any_of(members, &json::Value::array, &json::Member::value)) {
        add_column_lists(rows, members, place);
    } else if (is_indexed_columns(members)) {
        add_column_lists(rows, without_indexes(members), place);
    } else if (std::ranges::all_of(members, &json::Value::object, &json::Member::value)) {
        add_named_rows(rows, members);
    } else {
        rows.begin_row();
        rows.set_all(members);
    }
}

void add_list(JsonRows& rows, const json::Array& items, const std::string& place) {
    if (items.empty() || !items.front().array()) {
        add_row_objects(rows, items, place);
    } else if (is_list_of_names(&items.front())) {
        add_row_lists(rows, *items.front().array(), items, 1, place);
    } else {
        json::Array names;
        for (std::size_t index = 0; index < items.front().array()->size(); ++index) {
            names.push_back({fmt::format("column {}", index + 1)});
        }
        add_row_lists(rows, names, items, 0, place);
    }
}

void add_table(JsonRows& rows, const NestedTable& table, const std::string& outer_place) {
    const std::string place = table.path.empty() || outer_place.empty()
                                  ? outer_place + printable(table.path)
                                  : outer_place + "." + printable(table.path);
    const json::Value& value = *table.value;
    if (!table.series_key.empty()) {
        add_series(rows, *value.array(), table.series_key, place);
    } else if (value.array()) {
        add_list(rows, *value.array(), place);
    } else if (!value.object()) {
        throw Error("a table must be a list of rows or an object of columns, not " +
                        value.description(),
                    place);
    } else if (!value.object()->empty()) {
        add_object(rows, value, place);
    }
}

/// Whether a document has the shape of a table, so that none is to be looked for inside it.
bool is_table_itself(const json::Value& value) {
    if (const json::Array* items = value.array()) {
        return items->empty() || items->front().object() == nullptr ||
               std::ranges::none_of(*items, &json::Value::array);
    }
    const json::Object* members = value.object();
    // The lists in TopoJSON are outlines.
    const json::Value* type = value.find("type");
    const bool is_topology = type != nullptr && *type == json::Value{"Topology"};
    return members == nullptr || members->empty() || is_topology || has_columns_and_data(value) ||
           wrapped_rows(*members) != nullptr || is_column_lists(*members) ||
           is_named_rows(*members);
}

/// None where the document is the only table.
std::vector<NestedTable> tables_inside(const json::Value& value) {
    if (!is_table_itself(value)) {
        return find_nested_tables(value);
    }
    const json::Member* rows = value.object() ? wrapped_rows(*value.object()) : nullptr;
    return rows ? find_tables_in_wrapper(*value.object(), *rows) : std::vector<NestedTable>();
}

std::string about_nested_tables(const std::vector<NestedTable>& tables) {
    // The largest few; the rest are hardly what the user is after.
    constexpr std::size_t most_paths_listed = 5;
    std::vector<std::string> others(tables.size() - 1);
    std::transform(tables.begin() + 1, tables.end(), others.begin(),
                   std::mem_fn(&NestedTable::path));
    return fmt::format("the rows were taken from {}; for {}, set json_path (--json-path)",
                       in_quotes(tables.front().path),
                       others.empty() ? "another part" : quoted_list(others, most_paths_listed));
}

} // namespace

RawTable split_json(const json::Value& value, const ReadOptions& options,
                    const std::string& place) {
    std::vector<NestedTable> tables;
    if (!options.json_path.empty()) {
        tables = {follow_json_path(value, options.json_path, place)};
    } else {
        tables = tables_inside(value);
    }
    JsonRows rows(options.limits, place);
    add_table(rows, tables.empty() ? NestedTable{&value} : tables.front(), place);
    RawTable table = rows.finish();
    if (!tables.empty() && options.json_path.empty()) {
        table.warnings.push_back(about_nested_tables(tables));
    }
    return table;
}

Table table_from_json(const json::Value& value, const ReadOptions& options,
                      const std::string& place) {
    refuse_sheet_option(options, place);
    return typed_table(split_json(value, options, place), options, place);
}

} // namespace legible::data
