#include "data/plain_text/words.hpp"

#include "support/utf8.hpp"

namespace legible::data {
namespace {

constexpr std::size_t tab_width = 8;

/// The length of the sign that starts a comment in shell, MATLAB, Fortran, IDL or C, if any.
std::size_t comment_sign_length(std::string_view line) {
    return line.starts_with("//") ? 2 : std::min(line.find_first_not_of("#%!;"), line.size());
}

bool stands_apart(const std::vector<Word>& words, std::size_t index) {
    const auto gap_before = [&](std::size_t at) {
        return at == 0 || at == words.size() || words[at].place.begin > words[at - 1].place.end + 1;
    };
    return gap_before(index) && gap_before(index + 1);
}

} // namespace

bool WordLine::is_padded() const {
    std::size_t end = is_comment ? 1 : 0;
    for (const Word& word : words) {
        if (word.place.begin > end + (end == 0 ? 0 : 1)) {
            return true;
        }
        end = word.place.end;
    }
    return false;
}

bool WordLine::looks_like_row() const {
    const auto is_key = [](const Word& word, const Word& next) {
        return is_wording(word.kind) &&
               (word.text.ends_with(':') || next.text == ":" || next.text == "=");
    };
    if (is_comment || is_blank || words.size() < 2 ||
        std::ranges::adjacent_find(words, is_key) != words.end()) {
        return false;
    }
    std::size_t values = 0;
    std::size_t missing = 0;
    for (std::size_t index = 0; index < words.size(); ++index) {
        if (words[index].kind == CellKind::value && stands_apart(words, index)) {
            return true;
        }
        values += words[index].kind == CellKind::value ? 1U : 0U;
        missing += words[index].kind == CellKind::missing ? 1U : 0U;
    }
    return values > 0 && (values + missing) * 2 >= words.size();
}

std::string_view WordLine::text() const {
    return words.empty() ? std::string_view()
                         : std::string_view(words.front().text.begin(), words.back().text.end());
}

WordLine split_words(const TextLine& line, std::size_t most_words) {
    const std::string_view text = line.text;
    const auto is_space = [&](std::size_t at) { return text[at] == ' ' || text[at] == '\t'; };
    std::size_t at = comment_sign_length(text);
    std::size_t column = at;
    WordLine split{.number = line.number, .words = {}, .is_comment = at > 0};
    while (at < text.size() && split.words.size() <= most_words) {
        if (is_space(at)) {
            column += text[at++] == '\t' ? tab_width - column % tab_width : 1;
            continue;
        }
        const std::size_t start = at;
        const std::size_t start_column = column;
        for (; at < text.size() && !is_space(at); ++column) {
            next_character(text, at);
        }
        const std::string_view word = text.substr(start, at - start);
        split.words.push_back({word, {start_column, column}, kind_of_cell(word)});
    }
    split.is_blank = split.words.empty() || is_rule(split.text());
    return split;
}

} // namespace legible::data
