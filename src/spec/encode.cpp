#include "spec/encode.hpp"

#include "json/node.hpp"
#include "support/messages.hpp"
#include "support/utf8.hpp"

#include <fmt/core.h>

#include <cmath>
#include <set>

namespace legible::spec {

json::Value encode(bool value) {
    return {value};
}

json::Value encode(double value) {
    if (!std::isfinite(value)) {
        throw Error(fmt::format("JSON cannot hold the number {}", value));
    }
    return {value};
}

json::Value encode(const std::string& value) {
    std::string valid = valid_utf8(value);
    if (valid != value) {
        throw Error("JSON cannot hold " + in_quotes(valid) + ", which is not valid UTF-8");
    }
    return {std::move(valid)};
}

json::Value encode(const Value& value) {
    return value.text().empty() ? encode(value.number()) : encode(value.text());
}

json::Value encode(const Toggle& value) {
    return value == Toggle() ? json::Value{"auto"} : encode(value.value_or(false));
}

json::Value encode(const PositionChannel& value) {
    return value.columns().empty() ? encode(static_cast<const Value&>(value))
                                   : encode(value.columns());
}

json::Value encode(const std::vector<Formula>& formulas) {
    json::Object members;
    std::set<std::string_view> seen;
    for (const Formula& formula : formulas) {
        if (!seen.insert(formula.name).second) {
            throw Error("JSON cannot hold two formulas called " + in_quotes(formula.name) +
                        " in one step");
        }
        members.push_back({*encode(formula.name).string(), encode(formula.expression)});
    }
    return {std::move(members)};
}

json::Value encode_count(std::size_t count) {
    if (count > json::largest_count) {
        throw Error(
            fmt::format("a count in JSON is at most {}, not {}", json::largest_count, count));
    }
    return {static_cast<double>(count)};
}

json::Value encode_choice(std::size_t choice, Keys known) {
    if (choice >= known.size()) {
        throw Error(fmt::format("{} is none of its enumerators", choice));
    }
    return {std::string(known[choice])};
}

Error placed_under(std::string_view key, const Error& error) {
    const std::string below = error.place();
    const std::string_view dot = below.empty() || below.starts_with('[') ? "" : ".";
    return Error(error.cause(), fmt::format("{}{}{}", key, dot, below), error.kind());
}

Error placed_under(std::size_t index, const Error& error) {
    return placed_under(fmt::format("[{}]", index), error);
}

} // namespace legible::spec
