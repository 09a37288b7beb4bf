#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace legible::json {

struct Member;
struct Value;
using Array = std::vector<Value>;
/// Members keep their order in the file, which is the order of a table's columns.
using Object = std::vector<Member>;

/// A parsed JSON value. It stands between nlohmann-json and the rest, which then compiles quickly.
struct Value {
    std::variant<std::nullptr_t, bool, double, std::string, Array, Object> content;

    bool is_null() const { return std::holds_alternative<std::nullptr_t>(content); }

    // Each is null when the value is of another type.
    const bool* boolean() const { return std::get_if<bool>(&content); }
    const double* number() const { return std::get_if<double>(&content); }
    const std::string* string() const { return std::get_if<std::string>(&content); }
    const Array* array() const { return std::get_if<Array>(&content); }
    const Object* object() const { return std::get_if<Object>(&content); }

    /// An object's member; null when there is none, or this is no object.
    const Value* find(std::string_view key) const;

    /// The value as a message names it: `the text "abc"`, `a list`.
    std::string description() const;

    bool operator==(const Value& other) const;
};

struct Member {
    std::string key;
    Value value;

    bool operator==(const Member&) const = default;
};

/// Throws Error with the line and column for malformed JSON, and for nesting past `most_depth`
/// (the limit `json_depth`). `source` names the text in messages, and may be empty.
Value parse(std::string_view text, std::size_t most_depth, const std::string& source = {},
            std::size_t first_line = 1);

} // namespace legible::json
