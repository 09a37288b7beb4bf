#include "data/workbook/cell_text.hpp"

#include "data/characters.hpp"
#include "support/utf8.hpp"

#include <charconv>
#include <cstdint>

namespace legible::data {
namespace {

/// Characters that XML cannot hold are written as "_x000D_".
std::string without_escapes(std::string_view text) {
    constexpr std::size_t escape_length = 7;
    std::string plain;
    while (!text.empty()) {
        std::uint32_t code = 0;
        if (text.size() >= escape_length && text.starts_with("_x") &&
            text[escape_length - 1] == '_' &&
            std::from_chars(&text[2], &text[escape_length - 1], code, 16).ptr ==
                &text[escape_length - 1]) {
            const bool is_character = code != 0 && (code < 0xD800 || code > 0xDFFF);
            append_character(plain, is_character ? code : replacement_character);
            text.remove_prefix(escape_length);
        } else {
            plain += text.front();
            text.remove_prefix(1);
        }
    }
    return plain;
}

} // namespace

void CellText::open(std::string_view element) {
    in_text_ = element == "t" || element == "v";
    in_guide_ = in_guide_ || element == "rPh";
}

void CellText::close(std::string_view element) {
    in_text_ = false;
    in_guide_ = in_guide_ && element != "rPh";
}

void CellText::add(std::string_view piece) {
    if (in_text_ && !in_guide_) {
        text_ += piece;
    }
}

std::string_view CellText::finish() {
    if (text_.find("_x") != std::string::npos) {
        text_ = without_escapes(text_);
    }
    return trimmed(text_);
}

} // namespace legible::data
