#include "text/line_breaks.hpp"

namespace legible::typeset {
namespace {

constexpr std::u32string_view never_first = U"!%),.:;?]}"
                                            U"»’”…、。々〉》」』】〕〗〜ぁぃぅぇぉっゃゅょゎゝゞァ"
                                            U"ィゥェォッャュョヮヵヶ・ーヽヾ！％），．：；？］｝";
constexpr std::u32string_view never_last = U"([{«‘“〈《「『【〔〖（［｛￥＄";
constexpr std::u32string_view joiners_of_words = U"-/‐–—";
constexpr char32_t zero_width_space = 0x200B;

bool is_among(char32_t character, std::u32string_view set) {
    // No set holds a small Latin letter, and most characters are one.
    return (character < 'a' || character > 'z') && set.find(character) != std::u32string_view::npos;
}

bool is_digit(char32_t character) {
    return character >= '0' && character <= '9';
}

/// Ideographs, kana, their punctuation, and emoji.
bool stands_alone(char32_t character) {
    return (character >= 0x2E80 && character <= 0x9FFF) ||
           (character >= 0xF900 && character <= 0xFAFF) ||
           (character >= 0xFF01 && character <= 0xFF60) ||
           (character >= 0x1F000 && character <= 0x3FFFF);
}

} // namespace

bool starts_word(std::span<const Cluster> clusters, std::size_t at) {
    const char32_t last = clusters[at - 1].characters.front();
    const char32_t next = clusters[at].characters.front();
    if (clusters[at].is_space()) {
        return false;
    }
    if (clusters[at - 1].is_space() || last == zero_width_space) {
        const bool lone = at + 1 == clusters.size() || clusters[at + 1].is_space();
        return !(lone && is_among(next, never_first));
    }
    if (is_among(next, never_first) || is_among(last, never_last)) {
        return false;
    }
    if (is_among(last, joiners_of_words)) {
        // Not in "-5", "2024-25", "e-mail" or "km/h".
        const bool after_word =
            at >= 3 && !clusters[at - 2].is_space() && !clusters[at - 3].is_space();
        const bool before_word = at + 1 < clusters.size() && !clusters[at + 1].is_space();
        return after_word && before_word && !is_digit(next) && !is_among(next, joiners_of_words);
    }
    return stands_alone(last) || stands_alone(next);
}

} // namespace legible::typeset
