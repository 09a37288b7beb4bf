#include "json/value.hpp"

#include "json/list.hpp"
#include "json/packed_list.hpp"
#include "support/messages.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>

namespace legible::json {

void KindCounts::add(const KindCounts& others) {
    std::ranges::transform(counts_, others.counts_, counts_.begin(), std::plus());
}

std::size_t KindCounts::total() const {
    return std::reduce(counts_.begin(), counts_.end());
}

const Array* Value::array() const {
    return packed() ? &packed()->items() : std::get_if<Array>(&content);
}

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

bool Value::operator==(const Value& other) const {
    return is_list() && other.is_list() ? *array() == *other.array() : content == other.content;
}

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
    if (is_list()) {
        return "a list of " + std::to_string(List(*this).size());
    }
    return object() ? "an object" : "null";
}

} // namespace legible::json
