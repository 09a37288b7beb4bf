#include "data/json_series.hpp"

#include "support/messages.hpp"

#include <legible/error.hpp>

#include <fmt/core.h>

namespace legible::data {
namespace {

/// About the bytes that a value takes in its file.
std::size_t weight_of(const json::Value& value) {
    constexpr std::size_t bytes_per_value = 8;
    std::size_t weight = bytes_per_value + (value.string() ? value.string()->size() : 0);
    if (const json::Array* items = value.array()) {
        for (const json::Value& item : *items) {
            weight += weight_of(item);
        }
    } else if (const json::Object* members = value.object()) {
        for (const json::Member& member : *members) {
            weight += member.key.size() + weight_of(member.value);
        }
    }
    return weight;
}

/// Refuses series that lack their list, or whose other members would dwarf the file once repeated.
void check_series(const json::Array& series, const std::string& key, const std::string& place) {
    // As for gaps in a table: any file may grow by some megabytes, and a large one so many times.
    constexpr std::size_t free_bytes = 10'000'000;
    constexpr std::size_t most_growth = 32;
    std::size_t given = 0;
    std::size_t repeated = 0;
    for (std::size_t index = 0; index < series.size(); ++index) {
        const json::Value* items = series[index].find(key);
        if (!items || !items->array()) {
            throw Error(fmt::format("series {} has no list {}", index + 1, in_quotes(key)), place);
        }
        const std::size_t weight = weight_of(series[index]);
        given += weight;
        repeated += (weight - weight_of(*items)) * items->array()->size();
    }
    if (repeated > free_bytes + most_growth * given) {
        throw Error(fmt::format("the members beside {} are too large to repeat in each of its "
                                "rows; set json_path (--json-path) to one series",
                                in_quotes(key)),
                    place, ErrorKind::limit);
    }
}

} // namespace

void add_series(JsonRows& rows, const json::Array& series, const std::string& key,
                const std::string& place) {
    check_series(series, key, place);
    for (const json::Value& one : series) {
        for (const json::Value& item : *one.find(key)->array()) {
            rows.begin_row();
            for (const auto& [name, value] : *one.object()) {
                if (name != key) {
                    rows.set(name, value);
                }
            }
            if (!item.array()) {
                rows.set(key, item);
                continue;
            }
            for (std::size_t index = 0; index < item.array()->size(); ++index) {
                rows.set(fmt::format("{}.{}", key, index + 1), (*item.array())[index]);
            }
        }
    }
}

} // namespace legible::data
