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
    if (value.is_list()) {
        json::List(value).for_each(
            [&](const json::Value& item, std::size_t /*index*/) { weight += weight_of(item); });
    } else if (const json::Object* members = value.object()) {
        for (const json::Member& member : *members) {
            weight += member.key.size() + weight_of(member.value);
        }
    }
    return weight;
}

/// Refuses series that lack their list, or whose other members would dwarf the file once repeated.
void check_series(const json::List& series, const std::string& key, const std::string& place) {
    // As for gaps in a table: any file may grow by some megabytes, and a large one so many times.
    constexpr std::size_t free_bytes = 10'000'000;
    constexpr std::size_t most_growth = 32;
    std::size_t given = 0;
    std::size_t repeated = 0;
    series.for_each([&](const json::Value& one, std::size_t index) {
        const json::Value* items = one.find(key);
        if (!items || !items->is_list()) {
            throw Error(fmt::format("series {} has no list {}", index + 1, in_quotes(key)), place);
        }
        const std::size_t weight = weight_of(one);
        given += weight;
        repeated += (weight - weight_of(*items)) * json::List(*items).size();
    });
    if (repeated > free_bytes + most_growth * given) {
        throw Error(fmt::format("the members beside {} are too large to repeat in each of its "
                                "rows; set json_path (--json-path) to one series",
                                in_quotes(key)),
                    place, ErrorKind::limit);
    }
}

void add_point(JsonRows& rows, const json::Object& series, const std::string& key,
               const json::Value& point) {
    rows.begin_row();
    for (const auto& [name, value] : series) {
        if (name != key) {
            rows.set(name, value);
        }
    }
    if (!point.is_list()) {
        rows.set(key, point);
        return;
    }
    json::List(point).for_each([&](const json::Value& cell, std::size_t index) {
        rows.set(fmt::format("{}.{}", key, index + 1), cell);
    });
}

} // namespace

void add_series(JsonRows& rows, const json::List& series, const std::string& key,
                const std::string& place) {
    check_series(series, key, place);
    series.for_each([&](const json::Value& one, std::size_t /*index*/) {
        json::List(*one.find(key)).for_each([&](const json::Value& point, std::size_t /*index*/) {
            add_point(rows, *one.object(), key, point);
        });
    });
}

} // namespace legible::data
