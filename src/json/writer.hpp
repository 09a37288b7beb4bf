#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace legible::json {

/// One string or number, as `Writer` spells it.
void append_string(std::string& text, std::string_view value);
void append_number(std::string& text, double value);

/// Writes JSON as it goes. Any string comes out as valid UTF-8, and a number that is not finite
/// as null.
class Writer {
public:
    /// Containers nested less than `lined_depth` deep put each item on a line of its own.
    explicit Writer(std::size_t lined_depth = 0) : lined_depth_(lined_depth) {}

    Writer& begin_object() { return begin('{'); }
    Writer& end_object() { return end('}'); }
    Writer& begin_array() { return begin('['); }
    Writer& end_array() { return end(']'); }

    Writer& key(std::string_view name);
    Writer& string(std::string_view value);
    Writer& number(double value);
    Writer& integer(std::size_t value) { return token(std::to_string(value)); }
    Writer& boolean(bool value) { return token(value ? "true" : "false"); }
    Writer& null() { return token("null"); }

    /// A key and its string, or nothing when the string is empty.
    Writer& string_unless_empty(std::string_view name, std::string_view value) {
        return value.empty() ? *this : key(name).string(value);
    }

    /// The text, with a final line break.
    std::string finish();

private:
    Writer& begin(char bracket);
    Writer& end(char bracket);
    Writer& token(std::string_view text);
    void break_line();

    std::string text_;
    std::size_t lined_depth_;
    std::size_t depth_ = 0;
    bool first_in_container_ = true;
    bool after_key_ = false;
};

} // namespace legible::json
