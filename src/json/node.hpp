#pragma once

#include "json/list.hpp"

#include <string>
#include <string_view>

namespace legible::json {

/// The most that a count may be, which fits every unsigned type that an option has.
inline constexpr std::size_t largest_count = 4'000'000'000;

/// A JSON value that knows its path, so that an error can say where it is. A node refers to its
/// parent, and must not outlive it.
class Node {
public:
    explicit Node(const Value& root) : value_(&root) {}
    Node(const Node& parent, const Member& member)
        : value_(&member.value), parent_(&parent), key_(&member.key) {}
    Node(const Node& parent, std::size_t index) : Node(parent, index, parent.array()[index]) {}
    Node(const Node& parent, std::size_t index, const Value& item)
        : value_(&item), parent_(&parent), index_(index) {}

    const Value& value() const { return *value_; }

    // Each throws when the value is of another type.
    bool boolean() const;
    double number() const;
    std::size_t count() const;
    const std::string& string() const;
    const Array& array() const;
    List list() const;
    const Object& object() const;

    /// Whether this object has the key, with a value other than null.
    bool has(std::string_view key) const;
    /// Throws when this object lacks the key.
    Node operator[](std::string_view key) const;

    /// Such as "marks[0].label.text".
    std::string path() const;

    [[noreturn]] void fail(const std::string& cause) const;
    [[noreturn]] void fail_expecting(std::string_view expected) const;

private:
    const Value* value_;
    const Node* parent_ = nullptr;
    const std::string* key_ = nullptr;
    std::size_t index_ = 0;
};

/// Calls `visit` with each item of a list, and throws when the node is no list.
void for_each_item(const Node& list, const auto& visit) {
    list.list().for_each(
        [&](const Value& item, std::size_t index) { visit(Node(list, index, item)); });
}

} // namespace legible::json
