#include "spec/read.hpp"

#include "support/messages.hpp"

#include <algorithm>
#include <set>
#include <utility>

namespace legible::spec {
namespace {

/// The number of keys if it is not among them. A problem can have a million sites, and the first
/// letter tells most keys apart without a call.
std::size_t index_among(const std::string& key, Keys keys) {
    const auto is_same = [&](std::string_view other) {
        return other.starts_with(key[0]) && other == key;
    };
    return static_cast<std::size_t>(std::ranges::find_if(keys, is_same) - keys.begin());
}

template <std::size_t count>
std::array<double, count> read_numbers(const json::Node& node, std::string_view expected) {
    const json::Array* items = node.value().array();
    if (!items || items->size() != count) {
        node.fail_expecting(expected);
    }
    std::array<double, count> numbers{};
    for (std::size_t i = 0; i < count; ++i) {
        numbers[i] = json::Node(node, i).number();
    }
    return numbers;
}

} // namespace

std::size_t read_choice(const json::Node& node, Keys known) {
    const std::string& chosen = node.string();
    const auto found = std::ranges::find(known, chosen);
    if (found == known.end()) {
        const std::vector<std::string> choices(known.begin(), known.end());
        node.fail("unknown value " + in_quotes(chosen) + suggestion(chosen, choices));
    }
    return static_cast<std::size_t>(found - known.begin());
}

void check_keys(const json::Node& node, Keys known, Keys also_known,
                std::span<const json::Member*> members) {
    for (const json::Member& member : node.object()) {
        const std::size_t index = index_among(member.key, known);
        if (index == known.size() && index_among(member.key, also_known) == also_known.size()) {
            std::vector<std::string> keys(known.begin(), known.end());
            keys.insert(keys.end(), also_known.begin(), also_known.end());
            json::Node(node, member)
                .fail("unknown key " + in_quotes(member.key) + suggestion(member.key, keys));
        }
        const bool is_repeat = index < members.size()
                                   ? std::exchange(members[index], &member) != nullptr
                                   : node.value().find(member.key) != &member.value;
        if (is_repeat) {
            json::Node(node, member).fail("this key appears twice");
        }
    }
}

void read(const json::Node& node, bool& value) {
    value = node.boolean();
}

void read(const json::Node& node, double& value) {
    value = node.number();
}

void read(const json::Node& node, std::string& value) {
    value = node.string();
}

void read(const json::Node& node, Point& value) {
    const auto [x, y] = read_numbers<2>(node, "[x, y]");
    value = {x, y};
}

void read(const json::Node& node, Box& value) {
    const auto [x0, y0, x1, y1] = read_numbers<4>(node, "[x0, y0, x1, y1]");
    value = {x0, y0, x1, y1};
}

void read(const json::Node& node, Value& value) {
    if (const double* number = node.value().number()) {
        value = *number;
    } else if (const std::string* text = node.value().string()) {
        value = *text;
    } else if (!node.value().is_null()) {
        node.fail_expecting("text or a number");
    }
}

void read(const json::Node& node, PositionChannel& value) {
    if (!node.value().array()) {
        Value one;
        read(node, one);
        value = std::move(one);
        return;
    }
    std::vector<std::string> columns;
    read(node, columns);
    if (columns.empty()) {
        node.fail("lists no columns");
    }
    value = std::move(columns);
}

void read(const json::Node& node, std::vector<Formula>& formulas) {
    std::set<std::string_view> seen;
    for (const json::Member& member : node.object()) {
        const json::Node expression(node, member);
        if (!seen.insert(member.key).second) {
            expression.fail("this key appears twice");
        }
        formulas.push_back({member.key, expression.string()});
    }
}

void read(const json::Node& node, Toggle& value) {
    if (const bool* on = node.value().boolean()) {
        value = *on;
    } else if (!node.value().string() || node.string() != "auto") {
        node.fail_expecting(R"(true, false or "auto")");
    }
}

} // namespace legible::spec
