#include "data/json_search.hpp"

#include "data/characters.hpp"
#include "json/list.hpp"
#include "support/messages.hpp"

#include <legible/error.hpp>

#include <fmt/core.h>

#include <array>
#include <functional>

namespace legible::data {
namespace {

/// A path is repeated for each table under it, so a long one would multiply memory.
constexpr std::size_t longest_searched_path = 256;

/// Whether a value is a list of objects or of lists.
bool is_row_list(const json::Value& value) {
    const json::List items(value);
    return !items.empty() && (items.count(json::Kind::object) == items.size() ||
                              items.count(json::Kind::list) == items.size());
}

std::size_t count_cells(const json::Value& value) {
    std::size_t count = 0;
    if (value.is_list()) {
        json::List(value).for_each(
            [&](const json::Value& item, std::size_t /*index*/) { count += count_cells(item); });
    } else if (const json::Object* members = value.object()) {
        for (const json::Member& member : *members) {
            count += count_cells(member.value);
        }
    } else {
        count = 1;
    }
    return count;
}

/// The key under which each item has its rows, where the items have no numbers of their own to
/// chart; else empty.
std::string series_key_of(const json::List& items) {
    std::string key;
    const auto fits = [&](const json::Member& member) {
        const auto& [name, value] = member;
        const bool has_rows = is_row_list(value) && count_cells(value) > json::List(value).size();
        if (value.number() || (has_rows && !key.empty() && name != key)) {
            return false;
        }
        key = has_rows ? name : key;
        return true;
    };
    const auto is_series = [&](const json::Value& item) {
        return item.object() != nullptr && std::ranges::all_of(*item.object(), fits);
    };
    const auto has_list = [&](const json::Value& item) {
        return item.find(key) != nullptr && item.find(key)->is_list();
    };
    return items.all_of(is_series) && !key.empty() && items.all_of(has_list) ? key : "";
}

/// Whether a list has one object, with neither numbers nor a series of its own.
bool is_mere_wrapper(const json::List& items, const std::string& series_key) {
    const json::Object* members = items.front().object();
    return items.size() == 1 && members != nullptr &&
           std::ranges::none_of(*members, &json::Value::number, &json::Member::value) &&
           (series_key.empty() || json::List(*items.front().find(series_key)).size() == 1);
}

std::string joined_path(const std::string& path, std::string_view step) {
    return fmt::format("{}{}{}", path, path.empty() ? "" : ".", step);
}

void search(const json::Value& value, const std::string& path, std::vector<NestedTable>& found);

void search_inside(const json::Value& value, const std::string& path,
                   std::vector<NestedTable>& found) {
    if (const json::Object* members = value.object()) {
        for (const json::Member& member : *members) {
            search(member.value, joined_path(path, member.key), found);
        }
    } else if (json::List(value).count(json::Kind::list) > 0) {
        const json::Array& items = *value.array();
        for (std::size_t index = 0; index < items.size(); ++index) {
            if (items[index].is_list()) {
                search(items[index], joined_path(path, std::to_string(index)), found);
            }
        }
    }
}

void search(const json::Value& value, const std::string& path, std::vector<NestedTable>& found) {
    if (path.size() > longest_searched_path) {
        return;
    }
    if (is_row_list(value)) {
        const json::List items(value);
        const std::string key = series_key_of(items);
        if (is_mere_wrapper(items, key)) {
            const std::size_t found_outside = found.size();
            search(items.front(), joined_path(path, "0"), found);
            if (found.size() > found_outside) {
                return;
            }
        }
        found.push_back(
            {&value, key.empty() ? path : joined_path(path, key), key, count_cells(value)});
        return;
    }
    const json::Object* members = value.object();
    const std::size_t found_before = found.size();
    const bool is_split = value.find("columns") != nullptr && value.find("data") != nullptr;
    if (!is_split) {
        search_inside(value, path, found);
    }
    if (members && found.size() == found_before &&
        (is_split || is_column_lists(*members) || is_named_rows(*members))) {
        found.push_back({&value, path, {}, count_cells(value)});
    }
}

/// Whether a path goes through a key under which web services describe their answer.
bool is_about_the_answer(const NestedTable& table) {
    const std::string path = "." + table.path + ".";
    constexpr std::array keys{".links.",  "._links.",   ".meta.",     ".metadata.", ".pagination.",
                              ".errors.", ".warnings.", ".messages.", ".facets."};
    return std::ranges::any_of(
        keys, [&](const char* key) { return path.find(key) != std::string::npos; });
}

std::vector<NestedTable> likeliest_first(std::vector<NestedTable> tables) {
    std::erase_if(tables, [](const NestedTable& table) { return table.cells == 0; });
    std::ranges::stable_sort(tables, std::greater(), &NestedTable::cells);
    std::ranges::stable_partition(tables, std::not_fn(is_about_the_answer));
    return tables;
}

/// Takes the member whose key, which may have dots of its own, starts the path.
const json::Value* take_member(const json::Object& members, std::string_view& path) {
    for (const auto& [key, value] : members) {
        if (path == key || (path.starts_with(key) && path[key.size()] == '.')) {
            path.remove_prefix(std::min(path.size(), key.size() + 1));
            return &value;
        }
    }
    return nullptr;
}

[[noreturn]] void refuse_step(const json::Value& at, std::string_view step,
                              const std::string& place) {
    const json::Value& keyed = is_row_list(at) ? json::List(at).front() : at;
    std::vector<std::string> keys;
    if (const json::Object* members = keyed.object()) {
        for (const json::Member& member : *members) {
            keys.push_back(member.key);
        }
    }
    throw Error(fmt::format("json_path (--json-path) names {}, which is not in {}{}",
                            in_quotes(step), at.description(), suggestion(step, keys)),
                place);
}

} // namespace

bool is_column_lists(const json::Object& members) {
    return !members.empty() && std::ranges::all_of(members, [&](const json::Member& column) {
        return column.value.is_list() &&
               json::List(column.value).size() == json::List(members.front().value).size();
    });
}

bool is_named_rows(const json::Object& members) {
    return members.size() > 1 && std::ranges::all_of(members, [&](const json::Member& row) {
               const json::Object* cells = row.value.object();
               return cells != nullptr && !cells->empty() && !is_column_lists(*cells) &&
                      cells->front().key == members.front().value.object()->front().key;
           });
}

std::vector<NestedTable> find_nested_tables(const json::Value& root) {
    std::vector<NestedTable> found;
    search_inside(root, {}, found);
    return likeliest_first(std::move(found));
}

std::vector<NestedTable> find_tables_in_wrapper(const json::Object& wrapper,
                                                const json::Member& rows) {
    std::vector<NestedTable> found;
    for (const json::Member& member : wrapper) {
        if (&member != &rows) {
            search(member.value, member.key, found);
        }
    }
    found = likeliest_first(std::move(found));
    if (!found.empty()) {
        found.insert(found.begin(), {&rows.value, rows.key});
        std::ranges::stable_partition(found, std::not_fn(is_about_the_answer));
    }
    return found;
}

NestedTable follow_json_path(const json::Value& root, const std::string& path,
                             const std::string& place) {
    const json::Value* at = &root;
    for (std::string_view rest = path; !rest.empty();) {
        const std::string_view step = rest.substr(0, rest.find('.'));
        const json::Value* next = at->object() ? take_member(*at->object(), rest) : nullptr;
        if (is_row_list(*at) && json::List(*at).front().find(rest) != nullptr) {
            return {at, path, std::string(rest)};
        }
        if (at->is_list() && all_digits(step) && step.size() <= most_int_digits) {
            const auto index = static_cast<std::size_t>(value_of_digits(step));
            next = index < at->array()->size() ? &(*at->array())[index] : nullptr;
            rest.remove_prefix(std::min(rest.size(), step.size() + 1));
        }
        if (!next) {
            refuse_step(*at, step, place);
        }
        at = next;
    }
    return {at, path};
}

} // namespace legible::data
