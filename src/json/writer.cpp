#include "json/writer.hpp"

#include "support/utf8.hpp"

#include <fmt/core.h>

#include <array>
#include <charconv>
#include <cmath>
#include <cstdint>
#include <utility>

namespace legible::json {

void append_string(std::string& text, std::string_view value) {
    text += '"';
    for (std::size_t at = 0; at < value.size();) {
        const char32_t character = next_character(value, at);
        if (character == '"' || character == '\\') {
            text += '\\';
            text += static_cast<char>(character);
        } else if (character == '\n') {
            text += "\\n";
        } else if (character < 0x20 || (character >= 0x7F && character < 0xA0)) {
            text += fmt::format("\\u{:04x}", static_cast<std::uint32_t>(character));
        } else {
            append_character(text, character);
        }
    }
    text += '"';
}

void append_number(std::string& text, double value) {
    if (!std::isfinite(value)) {
        text += "null";
        return;
    }
    // Whole numbers read better as 1000000 than in their shortest form, 1e+06.
    const bool whole = std::abs(value) < 1e15 && value == std::trunc(value);
    std::array<char, 32> digits{};
    const auto written =
        whole ? std::to_chars(digits.begin(), digits.end(), static_cast<std::int64_t>(value))
              : std::to_chars(digits.begin(), digits.end(), value);
    text.append(digits.data(), written.ptr);
}

Writer& Writer::key(std::string_view name) {
    string(name);
    text_ += ": ";
    after_key_ = true;
    return *this;
}

Writer& Writer::string(std::string_view value) {
    token({});
    append_string(text_, value);
    return *this;
}

Writer& Writer::number(double value) {
    token({});
    append_number(text_, value);
    return *this;
}

std::string Writer::finish() {
    text_ += '\n';
    return std::move(text_);
}

Writer& Writer::begin(char bracket) {
    token({&bracket, 1});
    ++depth_;
    first_in_container_ = true;
    return *this;
}

Writer& Writer::end(char bracket) {
    const bool lined = depth_-- <= lined_depth_;
    if (lined && !first_in_container_) {
        break_line();
    }
    text_ += bracket;
    first_in_container_ = false;
    return *this;
}

Writer& Writer::token(std::string_view text) {
    if (!std::exchange(after_key_, false) && depth_ > 0) {
        const bool lined = depth_ <= lined_depth_;
        if (!std::exchange(first_in_container_, false)) {
            text_ += lined ? "," : ", ";
        }
        if (lined) {
            break_line();
        }
    }
    text_ += text;
    return *this;
}

void Writer::break_line() {
    text_ += '\n';
    text_.append(2 * depth_, ' ');
}

} // namespace legible::json
