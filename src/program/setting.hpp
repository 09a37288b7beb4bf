#pragma once

#include "json/value.hpp"

#include <charconv>
#include <cmath>

namespace legible::program {

/// The VALUE of a NAME=VALUE in a flag or a query, as the JSON that it looks like, so that the
/// reader of charts can check it.
inline json::Value setting_value(std::string_view text) {
    double number = 0;
    const auto [end, error] = std::from_chars(text.begin(), text.end(), number);
    if (error == std::errc() && end == text.end() && std::isfinite(number)) {
        return {number};
    }
    if (text == "true" || text == "false") {
        return {text == "true"};
    }
    return {std::string(text)};
}

} // namespace legible::program
