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

void add_row_objects(JsonRows& rows, const json::List& items, const std::string& place) {
    const std::size_t count = items.size();
    items.for_each([&](const json::Value& item, std::size_t index) {
        if (!item.object()) {
            throw Error(R"(a row must be an object such as {"x": 1}, not )" + item.description(),
                        item_place(place, index));
        }
        rows.begin_row();
        rows.set_all(*item.object());
        rows.note_progress(index + 1, count);
    });
}

bool is_list_of_names(const json::Value* value) {
    if (!value) {
        return false;
    }
    const json::List names(*value);
    return !names.empty() && names.count(json::Kind::string) == names.size();
}

/// Adds the rows from `first` on, each a list with a value for each of the names.
void add_row_lists(JsonRows& rows, const json::Array& names, const json::List& items,
                   std::size_t first, const std::string& place) {
    std::vector<std::size_t> positions;
    for (const json::Value& name : names) {
        positions.push_back(rows.column_named(trimmed(*name.string())));
    }
    const std::size_t count = items.size();
    items.for_each([&](const json::Value& item, std::size_t index) {
        if (index < first) {
            return;
        }
        const json::List cells(item);
        if (!item.is_list() || cells.size() != names.size()) {
            throw Error(fmt::format("a row must be a list of {}, one for each column, not {}",
                                    names.size(), item.description()),
                        item_place(place, index));
        }
        rows.begin_row();
        cells.for_each([&](const json::Value& cell, std::size_t column) {
            rows.set(positions[column], cell);
        });
        rows.note_progress(index + 1, count);
    });
}

/// Every column is named before any is filled, while the table cannot yet seem sparse.
std::vector<std::size_t> positions_of(JsonRows& rows, const json::Object& columns) {
    std::vector<std::size_t> positions;
    for (const json::Member& column : columns) {
        positions.push_back(rows.column_named(trimmed(column.key)));
    }
    return positions;
}

void check_column_lists(const json::Object& columns, const std::string& place) {
    const json::Member& first =
        *std::ranges::find_if(columns, &json::Value::is_list, &json::Member::value);
    const std::size_t length = json::List(first.value).size();
    for (const auto& [name, values] : columns) {
        if (!values.is_list()) {
            throw Error(fmt::format("column {} must be a list, not {}", in_quotes(name),
                                    values.description()),
                        place);
        }
        if (const std::size_t size = json::List(values).size(); size != length) {
            throw Error(fmt::format("column {} has {}, but {} has {}", in_quotes(name),
                                    counted(size, "value"), in_quotes(first.key), length),
                        place);
        }
    }
}

void add_column_lists(JsonRows& rows, const json::Object& columns, const std::string& place) {
    check_column_lists(columns, place);
    const std::vector<std::size_t> positions = positions_of(rows, columns);
    for (std::size_t column = 0; column < columns.size(); ++column) {
        const json::List cells(columns[column].value);
        rows.begin_column(positions[column], cells.size());
        cells.for_each([&](const json::Value& cell, std::size_t /*row*/) {
            rows.add_cell(positions[column], cell);
        });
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

void add_indexed_columns(JsonRows& rows, const json::Object& columns) {
    const std::vector<std::size_t> positions = positions_of(rows, columns);
    for (std::size_t column = 0; column < columns.size(); ++column) {
        const json::Object& cells = *columns[column].value.object();
        rows.begin_column(positions[column], cells.size());
        for (const json::Member& cell : cells) {
            rows.add_cell(positions[column], cell.value);
        }
    }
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
        if (const json::List items(member.value); !items.empty()) {
            if (found || !items.front().object()) {
                return nullptr;
            }
            found = &member;
        }
    }
    return found;
}

bool has_columns_and_data(const json::Value& value) {
    const json::Value* data = value.find("data");
    return is_list_of_names(value.find("columns")) && data != nullptr &&
           !json::List(*data).empty() && json::List(*data).front().is_list();
}

void add_object(JsonRows& rows, const json::Value& value, const std::string& place) {
    const json::Object& members = *value.object();
    if (has_columns_and_data(value)) {
        add_row_lists(rows, *value.find("columns")->array(), json::List(*value.find("data")), 0,
                      place + ".data");
    } else if (const json::Member* wrapped = wrapped_rows(members)) {
        add_row_objects(rows, json::List(wrapped->value), place + "." + printable(wrapped->key));
    } else if (std::ranges::any_of(members, &json::Value::is_list, &json::Member::value)) {
        add_column_lists(rows, members, place);
    } else if (is_indexed_columns(members)) {
        add_indexed_columns(rows, members);
    } else if (std::ranges::all_of(members, &json::Value::object, &json::Member::value)) {
        add_named_rows(rows, members);
    } else {
        rows.begin_row();
        rows.set_all(members);
    }
}

void add_list(JsonRows& rows, const json::List& items, const std::string& place) {
    if (items.empty() || !items.front().is_list()) {
        add_row_objects(rows, items, place);
    } else if (is_list_of_names(&items.front())) {
        add_row_lists(rows, *items.front().array(), items, 1, place);
    } else {
        json::Array names;
        for (std::size_t index = 0; index < json::List(items.front()).size(); ++index) {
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
        add_series(rows, json::List(value), table.series_key, place);
    } else if (value.is_list()) {
        add_list(rows, json::List(value), place);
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
    if (const json::List items(value); value.is_list()) {
        return items.count(json::Kind::list) == 0 || items.front().object() == nullptr;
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
    JsonRows rows(options, place);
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
