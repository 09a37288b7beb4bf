#pragma once

#include <array>
#include <cstddef>
#include <memory>
#include <stop_token>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace legible::json {

class PackedList;
struct Member;
struct Value;
using Array = std::vector<Value>;
/// Members keep their order in the file, which is the order of a table's columns.
using Object = std::vector<Member>;

enum class Kind { null, boolean, number, string, list, object };

/// How many values there are of each kind.
class KindCounts {
public:
    void note(Kind kind) { ++counts_[static_cast<std::size_t>(kind)]; }
    void add(const KindCounts& others);
    std::size_t of(Kind kind) const { return counts_[static_cast<std::size_t>(kind)]; }
    std::size_t total() const;

private:
    std::array<std::size_t, static_cast<std::size_t>(Kind::object) + 1> counts_{};
};

/// A parsed JSON value. It stands between the parsers and the rest, which then compiles quickly.
struct Value {
    using Packed = std::shared_ptr<const PackedList>;

    /// In the order of `Kind`. Only `parse_packed` makes packed lists.
    std::variant<std::nullptr_t, bool, double, std::string, Array, Object, Packed> content;

    Kind kind() const { return packed() ? Kind::list : static_cast<Kind>(content.index()); }
    bool is_list() const { return kind() == Kind::list; }
    bool is_null() const { return std::holds_alternative<std::nullptr_t>(content); }

    // Each is null when the value is of another type.
    const bool* boolean() const { return std::get_if<bool>(&content); }
    const double* number() const { return std::get_if<double>(&content); }
    const std::string* string() const { return std::get_if<std::string>(&content); }
    const Object* object() const { return std::get_if<Object>(&content); }
    /// This unpacks a packed list, which `List` does not.
    const Array* array() const;
    const PackedList* packed() const {
        const Packed* list = std::get_if<Packed>(&content);
        return list ? list->get() : nullptr;
    }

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
            std::size_t first_line = 1, const std::stop_token& stop = {});

/// Throws what `parse` would, without the memory for the values.
void check_syntax(std::string_view text, std::size_t most_depth, const std::string& source,
                  std::size_t first_line, const std::stop_token& stop);

} // namespace legible::json
