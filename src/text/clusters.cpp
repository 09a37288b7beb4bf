#include "text/clusters.hpp"

#include "support/utf8.hpp"
#include "text/characters.hpp"

#include <fribidi.h>
#include <utf8proc.h>

#include <algorithm>

namespace legible::typeset {
namespace {

bool ends_line(char32_t character) {
    return (character >= '\n' && character <= '\r') || character == 0x85 || character == 0x2028 ||
           character == 0x2029;
}

// Older utf8proc lacks Unicode 15.1's rule that keeps an Indic conjunct whole. Thai vowels that
// are written before their consonant stay with it too.
bool binds_to_next(char32_t character, char32_t next) {
    constexpr int virama_class = 9;
    const auto properties = [](char32_t of) {
        return utf8proc_get_property(static_cast<utf8proc_int32_t>(of));
    };
    const bool leading_vowel =
        (character >= 0xE40 && character <= 0xE44) || (character >= 0xEC0 && character <= 0xEC4);
    return (leading_vowel || properties(character)->combining_class == virama_class) &&
           properties(next)->category == UTF8PROC_CATEGORY_LO;
}

std::vector<Cluster> split_graphemes(std::u32string_view text) {
    std::vector<Cluster> clusters;
    clusters.reserve(text.size());
    utf8proc_int32_t state = 0;
    const auto breaks_before = [&](std::size_t at) {
        const auto last = static_cast<utf8proc_int32_t>(text[at - 1]);
        const auto next = static_cast<utf8proc_int32_t>(text[at]);
        return utf8proc_grapheme_break_stateful(last, next, &state) &&
               !binds_to_next(text[at - 1], text[at]);
    };
    std::size_t start = 0;
    for (std::size_t end = 1; end <= text.size(); ++end) {
        if (end == text.size() || breaks_before(end)) {
            clusters.push_back({text.substr(start, end - start)});
            start = end;
            state = 0;
        }
    }
    return clusters;
}

/// Digits, spaces and punctuation take the script before them, or failing that the first one.
void assign_scripts(std::vector<Cluster>& clusters) {
    hb_unicode_funcs_t* unicode = hb_unicode_funcs_get_default();
    const auto is_neutral = [](hb_script_t script) {
        return script == HB_SCRIPT_COMMON || script == HB_SCRIPT_INHERITED ||
               script == HB_SCRIPT_UNKNOWN;
    };
    for (Cluster& cluster : clusters) {
        cluster.script = hb_unicode_script(unicode, cluster.characters.front());
    }
    const auto first = std::ranges::find_if_not(clusters, is_neutral, &Cluster::script);
    hb_script_t current = first == clusters.end() ? HB_SCRIPT_LATIN : first->script;
    for (Cluster& cluster : clusters) {
        current = is_neutral(cluster.script) ? current : cluster.script;
        cluster.script = current;
    }
}

void assign_levels(std::u32string_view text, Paragraph& paragraph) {
    constexpr char32_t first_right_to_left = 0x590;
    if (std::ranges::all_of(text, [](char32_t each) { return each < first_right_to_left; })) {
        return;
    }
    const std::vector<FriBidiChar> characters(text.begin(), text.end());
    const auto count = static_cast<FriBidiStrIndex>(text.size());
    std::vector<FriBidiCharType> types(text.size());
    std::vector<FriBidiBracketType> brackets(text.size());
    std::vector<FriBidiLevel> levels(text.size());
    FriBidiParType direction = FRIBIDI_PAR_ON;
    fribidi_get_bidi_types(characters.data(), count, types.data());
    fribidi_get_bracket_types(characters.data(), count, types.data(), brackets.data());
    if (fribidi_get_par_embedding_levels_ex(types.data(), brackets.data(), count, &direction,
                                            levels.data()) == 0) {
        throw std::bad_alloc();
    }
    paragraph.level = direction == FRIBIDI_PAR_RTL ? 1 : 0;
    for (Cluster& cluster : paragraph.clusters) {
        const auto at = static_cast<std::size_t>(cluster.characters.data() - text.data());
        cluster.level = static_cast<unsigned char>(levels[at]);
    }
}

} // namespace

std::vector<std::u32string> split_paragraphs(std::string_view text) {
    std::vector<std::u32string> paragraphs(1);
    char32_t previous = 0;
    for (std::size_t at = 0; at < text.size();) {
        const char32_t character = next_character(text, at);
        if (!ends_line(character)) {
            paragraphs.back() += drawable(character);
        } else if (previous != '\r' || character != '\n') {
            paragraphs.emplace_back();
        }
        previous = character;
    }
    return paragraphs;
}

Paragraph find_clusters(std::u32string_view characters) {
    Paragraph paragraph{split_graphemes(characters)};
    assign_scripts(paragraph.clusters);
    assign_levels(characters, paragraph);
    return paragraph;
}

} // namespace legible::typeset
