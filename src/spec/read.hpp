#pragma once

#include "json/node.hpp"
#include "spec/fields.hpp"

#include <legible/geometry.hpp>
#include <legible/transform.hpp>
#include <legible/value.hpp>

#include <concepts>
#include <map>
#include <optional>
#include <vector>

namespace legible::spec {

/// The index of the node's text among `known`; otherwise throws, offering the nearest.
std::size_t read_choice(const json::Node& node, Keys known);

/// Throws for a key that is unknown, offering the nearest, or that appears twice. Sets each of
/// `members`, if given, to the member with the known key of the same index.
void check_keys(const json::Node& node, Keys known, Keys also_known,
                std::span<const json::Member*> members = {});

void read(const json::Node& node, bool& value);
void read(const json::Node& node, double& value);
void read(const json::Node& node, std::string& value);
void read(const json::Node& node, Point& value);
void read(const json::Node& node, Box& value);
void read(const json::Node& node, Value& value);
void read(const json::Node& node, Toggle& value);
void read(const json::Node& node, PositionChannel& value);
/// An object of expressions by name, in order.
void read(const json::Node& node, std::vector<Formula>& formulas);

template <std::unsigned_integral Count>
void read(const json::Node& node, Count& value) {
    value = static_cast<Count>(node.count());
}

template <Named Enum>
void read(const json::Node& node, Enum& value) {
    value = static_cast<Enum>(read_choice(node, names<Enum>));
}

template <Described Struct>
void read(const json::Node& node, Struct& value, Keys also_known = {});

template <class Item>
void read(const json::Node& node, std::optional<Item>& value) {
    read(node, value.emplace());
}

template <class Item>
void read(const json::Node& node, std::vector<Item>& items) {
    items.clear();
    items.reserve(node.list().size());
    json::for_each_item(node, [&](const json::Node& item) { read(item, items.emplace_back()); });
}

template <class Item>
void read(const json::Node& node, std::map<std::string, Item>& items) {
    for (const json::Member& member : node.object()) {
        read(json::Node(node, member), items[member.key]);
    }
}

/// `also_known` are keys that the caller reads itself. Null stands for a key left out.
template <Described Struct>
void read(const json::Node& node, Struct& value, Keys also_known) {
    if constexpr (HasShorthand<Struct>) {
        constexpr bool is_list = requires { (value.*shorthand<Struct>).front().size(); };
        if (is_list ? node.value().is_list() : node.value().string() != nullptr) {
            read(node, value.*shorthand<Struct>);
            return;
        }
        if (!node.value().object()) {
            node.fail_expecting(is_list ? "a list or an object" : "text or an object");
        }
    }
    std::array<const json::Member*, keys_of<Struct>.size()> members{};
    check_keys(node, keys_of<Struct>, also_known, members);
    auto next = members.begin();
    for_each_field<Struct>([&](const auto& each) {
        if (const json::Member* member = *next++; member && !member->value.is_null()) {
            read(json::Node(node, *member), value.*each.member);
        } else if (each.presence == Presence::required) {
            read(node[each.key], value.*each.member);
        }
    });
}

} // namespace legible::spec
