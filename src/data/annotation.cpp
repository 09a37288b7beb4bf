#include "data/annotation.hpp"

#include "data/missing.hpp"
#include "data/number_cell.hpp"
#include "data/survey.hpp"
#include "support/reading_stop.hpp"

#include <array>
#include <functional>
#include <optional>

namespace legible::data {
namespace {

struct AnnotationSign {
    std::string_view text;
    Annotation kind;
};

constexpr auto leading_annotations = std::to_array<AnnotationSign>({
    {"<=", Annotation::below},
    {"<", Annotation::below},
    {"≤", Annotation::below},
    {">=", Annotation::above},
    {">", Annotation::above},
    {"≥", Annotation::above},
    {"~", Annotation::footnote},
    {"≈", Annotation::footnote},
});

/// Of "[12]", "[note 3]" and "(p)".
constexpr std::size_t longest_footnote = 10;

AnnotatedCell cut_at(std::string_view cell, std::size_t at, Annotation kind) {
    return {trimmed(cell.substr(0, at)), kind, trimmed(cell.substr(at))};
}

std::optional<AnnotatedCell> split_error(std::string_view cell) {
    for (const std::string_view sign : {"±", "+/-", "+-"}) {
        const std::size_t at = cell.find(sign);
        if (at != std::string_view::npos &&
            scan_number(trimmed(cell.substr(at + sign.size()))).readable()) {
            return cut_at(cell, at, Annotation::error);
        }
    }
    return std::nullopt;
}

/// The length of the stars, daggers or bracketed note at the end of a cell.
std::size_t footnote_length(std::string_view cell) {
    if (cell.ends_with(']')) {
        const std::size_t open = cell.rfind('[');
        const bool is_note = open != std::string_view::npos &&
                             cell.size() - open <= longest_footnote &&
                             cell.find_first_of(",;.", open) == std::string_view::npos;
        return is_note ? cell.size() - open : 0;
    }
    std::string_view rest = cell;
    for (const std::string_view status : {"(p)", "(e)", "(r)", "(P)", "(E)", "(R)"}) {
        if (take_suffix(rest, status)) {
            return status.size();
        }
    }
    while (take_suffix(rest, "*") || take_suffix(rest, "#") || take_suffix(rest, "†") ||
           take_suffix(rest, "‡")) {
    }
    return cell.size() - rest.size();
}

/// Spelt as flags could be, but after a number far likelier a magnitude or a unit.
bool is_measure_word(std::string_view word) {
    constexpr auto words = std::to_array<std::string_view>(
        {"bn", "bp", "bps", "bu", "cps", "cr", "cs", "dz", "fps", "fr", "fs", "ns", "ps", "rs"});
    return std::ranges::find(words, word) != words.end();
}

/// A column's cells, counted by kind.
struct AnnotationCounts {
    std::array<std::size_t, static_cast<std::size_t>(Annotation::flag) + 1> by_kind{};
    std::size_t numbers = 0;
    std::size_t words = 0;
    /// Whether a cell is a fraction, large, or a statistical office's ":", as a code hardly is.
    bool seems_measured = false;

    std::size_t of(Annotation kind) const { return by_kind.at(static_cast<std::size_t>(kind)); }

    void note(std::string_view cell) {
        constexpr double largest_code = 999;
        if (marks_missing_value(cell)) {
            seems_measured = seems_measured || cell.starts_with(':');
            return;
        }
        const AnnotatedCell parts = split_annotation(cell);
        const NumberCell number = scan_number(parts.number);
        if (!number.readable()) {
            ++words;
            return;
        }
        ++numbers;
        ++by_kind.at(static_cast<std::size_t>(parts.kind));
        seems_measured =
            seems_measured || !all_digits(parts.number) || number.with_point > largest_code;
    }
};

AnnotationCounts count_annotations(const Cells& cells, const std::stop_token& stop) {
    // So many more words than numbers show a column of text, however long it is.
    constexpr std::size_t decisive_words = 200;
    AnnotationCounts counts;
    Cells::Cursor cursor = cells.cursor();
    for (std::size_t row = 0; row < cells.size() && counts.words < counts.numbers + decisive_words;
         ++row) {
        check_reading_stop(stop);
        counts.note(cursor.next());
    }
    return counts;
}

} // namespace

bool is_status_flag(std::string_view word) {
    // Eurostat's letters, which it lists in alphabetical order; few units are spelt so.
    constexpr std::size_t most_flags = 3;
    const bool are_letters = !word.empty() && word.size() <= most_flags &&
                             word.find_first_not_of("bcdefnprsuz") == std::string_view::npos &&
                             std::ranges::adjacent_find(word, std::greater_equal()) == word.end();
    return are_letters || word == "E" || word == "P";
}

AnnotatedCell split_annotation(std::string_view cell) {
    const auto is_plain = [](char letter) {
        return is_digit(letter) || letter == '.' || letter == '-';
    };
    if (std::ranges::all_of(cell, is_plain)) {
        return {cell};
    }
    for (const auto& [sign, kind] : leading_annotations) {
        if (std::string_view rest = cell; take_prefix(rest, sign)) {
            return {trimmed(rest), kind, sign};
        }
    }
    if (is_digit(cell.back()) || cell.back() == '%') {
        return split_error(cell).value_or(AnnotatedCell{cell});
    }
    if (cell.ends_with('+')) {
        return cut_at(cell, cell.size() - 1, Annotation::above);
    }
    if (const std::size_t length = footnote_length(cell); length > 0) {
        return cut_at(cell, cell.size() - length, Annotation::footnote);
    }
    const std::size_t space = cell.rfind(' ');
    const std::string_view word = space == std::string_view::npos ? "" : cell.substr(space + 1);
    const bool flagged = is_status_flag(word) && !is_measure_word(word);
    return flagged ? cut_at(cell, space, Annotation::flag) : AnnotatedCell{cell};
}

bool holds_annotated_numbers(const Cells& cells, const std::stop_token& stop) {
    // Beside annotations, more words than this are likelier the classes between "<18" and "65+".
    constexpr std::size_t numbers_per_word = 20;
    const AnnotationCounts counts = count_annotations(cells, stop);
    const std::size_t plain = counts.of(Annotation::none);
    const std::size_t annotated = counts.numbers - plain;
    if (annotated == 0) {
        return false;
    }
    if ((annotated + counts.words) * cells_per_stray <= counts.numbers + counts.words) {
        return true;
    }
    const std::size_t below = counts.of(Annotation::below);
    const std::size_t above = counts.of(Annotation::above);
    const bool are_classes = counts.words * numbers_per_word > counts.numbers ||
                             (above > 0 && below + above == counts.numbers);
    const bool are_codes = (counts.of(Annotation::flag) > 0 && (annotated > 1 || plain < 2)) ||
                           counts.of(Annotation::footnote) == counts.numbers;
    return !are_classes && (counts.seems_measured || !are_codes);
}

} // namespace legible::data
