#include "json/value.hpp"

#include "support/messages.hpp"

#include <fmt/core.h>

namespace legible::json {

const Value* Value::find(std::string_view key) const {
    if (const Object* members = object()) {
        for (const Member& member : *members) {
            if (member.key == key) {
                return &member.value;
            }
        }
    }
    return nullptr;
}

bool Value::operator==(const Value& other) const = default;

std::string Value::description() const {
    if (boolean()) {
        return *boolean() ? "true" : "false";
    }
    if (number()) {
        return fmt::format("the number {}", *number());
    }
    if (string()) {
        return "the text " + in_quotes(*string());
    }
    if (array()) {
        return "a list of " + std::to_string(array()->size());
    }
    return object() ? "an object" : "null";
}

} // namespace legible::json
