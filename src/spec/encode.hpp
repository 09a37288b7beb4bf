#pragma once

#include "json/value.hpp"
#include "spec/fields.hpp"

#include <legible/error.hpp>
#include <legible/transform.hpp>
#include <legible/value.hpp>

#include <concepts>
#include <map>
#include <optional>
#include <string>
#include <vector>

// The inverse of `read`: a value becomes JSON that reads back the same, or an Error that gives its
// path. Results that are never read back go through `write`, which is faster and refuses nothing.
namespace legible::spec {

json::Value encode(bool value);
json::Value encode(double value);
json::Value encode(const std::string& value);
json::Value encode(const Value& value);
json::Value encode(const Toggle& value);
json::Value encode(const PositionChannel& value);
json::Value encode(const std::vector<Formula>& formulas);
json::Value encode_count(std::size_t count);
json::Value encode_choice(std::size_t choice, Keys known);

/// The error with a key or an index before its place.
Error placed_under(std::string_view key, const Error& error);
Error placed_under(std::size_t index, const Error& error);

/// What `make` returns. A path is put together only when there is an error to give it to.
json::Value encode_under(const auto& key_or_index, const auto& make) {
    try {
        return make();
    } catch (const Error& error) {
        throw placed_under(key_or_index, error);
    }
}

json::Value encode_list(const auto& items, const auto& encode_item) {
    json::Array list;
    list.reserve(items.size());
    for (const auto& item : items) {
        list.push_back(encode_under(list.size(), [&] { return encode_item(item); }));
    }
    return {std::move(list)};
}

json::Value encode(std::unsigned_integral auto count) {
    return encode_count(count);
}

template <Named Enum>
json::Value encode(Enum value) {
    return encode_choice(static_cast<std::size_t>(value), names<Enum>);
}

template <Described Struct>
json::Value encode(const Struct& value);

template <class Item>
json::Value encode(const std::optional<Item>& value) {
    return value ? encode(*value) : json::Value();
}

template <class Item>
json::Value encode(const std::vector<Item>& items) {
    return encode_list(items, [](const Item& item) { return encode(item); });
}

template <class Item>
json::Value encode(const std::map<std::string, Item>& items) {
    json::Object members;
    for (const auto& item : items) {
        members.push_back(
            {item.first, encode_under(item.first, [&] { return encode(item.second); })});
    }
    return {std::move(members)};
}

/// Adds the fields that differ from their defaults, and those that are always written.
template <Described Struct>
void add_fields(json::Object& members, const Struct& value) {
    const Struct defaults{};
    for_each_field<Struct>([&](const auto& each) {
        json::Value encoded = encode_under(each.key, [&] { return encode(value.*each.member); });
        if (each.presence != Presence::optional || encoded != encode(defaults.*each.member)) {
            members.push_back({std::string(each.key), std::move(encoded)});
        }
    });
}

template <Described Struct>
json::Value encode(const Struct& value) {
    json::Object members;
    add_fields(members, value);
    if constexpr (HasShorthand<Struct>) {
        if (members.size() == 1 && value.*shorthand<Struct> != Struct{}.*shorthand<Struct>) {
            return std::move(members.front().value);
        }
    }
    return {std::move(members)};
}

} // namespace legible::spec
