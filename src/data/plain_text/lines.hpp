#pragma once

#include "data/characters.hpp"

#include <optional>

namespace legible::data {

struct TextLine {
    std::string_view text;
    /// From 1.
    std::size_t number = 0;
};

/// Hands out the lines of a text, whatever ends them. A copy goes on from the same place.
class LineReader {
public:
    explicit LineReader(std::string_view text) : rest_(text) {}

    std::optional<TextLine> next() {
        if (rest_.empty()) {
            return std::nullopt;
        }
        const auto text = take_while(rest_, [](char letter) { return !is_line_break(letter); });
        take_prefix(rest_, "\r");
        take_prefix(rest_, "\n");
        return TextLine{text, ++number_};
    }

    /// Moves on until that line is the next.
    void skip_to(std::size_t line) {
        while (number_ + 1 < line && next()) {
        }
    }

private:
    std::string_view rest_;
    std::size_t number_ = 0;
};

} // namespace legible::data
