#pragma once

#include <array>
#include <cstddef>
#include <string_view>

// For finding where values end without parsing them. On malformed text the answers mean nothing.
namespace legible::json {

inline bool is_opener(char letter) {
    return letter == '[' || letter == '{';
}

inline bool is_closer(char letter) {
    return letter == ']' || letter == '}';
}

/// The position of the quote that closes the string which opens at `at`; past the end if none does.
inline std::size_t end_of_string(std::string_view text, std::size_t at) {
    for (++at; at < text.size() && text[at] != '"'; ++at) {
        if (text[at] == '\\') {
            ++at;
        }
    }
    return at;
}

/// The first bracket or comma from `at` on that is not in a string; the text's size if none is.
inline std::size_t next_punctuation(std::string_view text, std::size_t at) {
    static constexpr auto is_special = [] {
        std::array<bool, 256> table{};
        for (const char letter : std::string_view("[]{},\"")) {
            table[static_cast<unsigned char>(letter)] = true;
        }
        return table;
    }();
    for (; at < text.size(); ++at) {
        if (is_special[static_cast<unsigned char>(text[at])]) {
            if (text[at] != '"') {
                return at;
            }
            at = end_of_string(text, at);
        }
    }
    return text.size();
}

} // namespace legible::json
