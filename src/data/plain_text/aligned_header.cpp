#include "data/plain_text/aligned_header.hpp"

#include "support/utf8.hpp"

#include <array>
#include <ranges>

namespace legible::data {
namespace {

/// Names may take two lines, and their units a third.
constexpr std::size_t most_header_lines = 3;

using HeaderLines = std::vector<const WordLine*>;

bool is_prose(const WordLine& line) {
    static constexpr auto small_words = std::to_array<std::string_view>(
        {"the", "of", "from", "for", "by", "and", "in", "is", "are", "with", "at", "on"});
    const auto is_small = [](const Word& word) {
        return std::ranges::count(small_words, ascii_lowercase(word.text)) > 0;
    };
    const bool opens_sentence = line.words.size() > 1 && line.words[0].text == "A" &&
                                line.words[1].text.size() > 1 &&
                                !is_capital(line.words[1].text.front());
    return !line.is_padded() && (opens_sentence || std::ranges::any_of(line.words, is_small) ||
                                 line.words.front().text.ends_with(':'));
}

/// Under "Three test columns", "a b c" are names and not units.
bool is_title(const WordLine& line) {
    return !line.is_padded() && line.words.size() > 1 && is_capital(line.words[0].text.front()) &&
           !is_capital(line.words[1].text.front());
}

bool is_units_line(const WordLine& line) {
    const auto units = std::ranges::count(line.words, CellKind::unit, &Word::kind);
    return units * 2 > std::ssize(line.words);
}

bool stands_over_columns(const WordLine& line, const ColumnGrid& grid) {
    return grid.is_aligned() && line.is_padded() && grid.fits(line);
}

bool has_word_for_each(const WordLine& line, const ColumnGrid& grid) {
    const std::size_t width = grid.is_aligned() ? grid.size() : grid.most_words();
    return line.words.size() == width ||
           (grid.is_regular() && line.words.size() == grid.most_words());
}

/// The last lines above the rows that could be names or units, from the top down.
HeaderLines header_candidates(std::span<const WordLine> above, const ColumnGrid& grid) {
    HeaderLines lines;
    for (const WordLine& line : above | std::views::reverse) {
        if (line.is_blank && lines.empty()) {
            continue;
        }
        if (line.is_blank || is_prose(line) || lines.size() == most_header_lines ||
            !(has_word_for_each(line, grid) || stands_over_columns(line, grid) ||
              is_units_line(line))) {
            break;
        }
        lines.insert(lines.begin(), &line);
    }
    return lines;
}

std::vector<std::string> stacked_names(const HeaderLines& lines, const ColumnGrid& grid) {
    std::vector<std::string> names(grid.size());
    for (const WordLine* line : lines) {
        const std::vector<std::string_view> cells = grid.cells_of(*line);
        for (std::size_t column = 0; column < cells.size(); ++column) {
            names[column] += names[column].empty() || cells[column].empty() ? "" : " ";
            names[column] += cells[column];
        }
    }
    return names;
}

AlignedHeader header_by_place(const HeaderLines& lines, ColumnGrid& grid) {
    grid.join_unnamed(stacked_names(lines, grid));
    return {stacked_names(lines, grid), lines.front()->number, true};
}

} // namespace

AlignedHeader header_from(const WordLine& line, ColumnGrid& grid) {
    const bool in_order = grid.is_regular() && line.words.size() == grid.most_words() &&
                          (!stands_over_columns(line, grid) || grid.size() >= grid.most_words());
    const bool by_place = grid.is_aligned() && !in_order;
    if (by_place && (line.words.size() != grid.size() || stands_over_columns(line, grid))) {
        return header_by_place({&line}, grid);
    }
    AlignedHeader header{.line = line.number, .by_place = by_place};
    for (const Word& word : line.words) {
        std::string_view name = word.text;
        take_suffix(name, ",");
        header.names.emplace_back(name);
    }
    return header;
}

AlignedHeader find_aligned_header(std::span<const WordLine> above, ColumnGrid& grid) {
    HeaderLines lines = header_candidates(above, grid);
    while (lines.size() > 1 && is_units_line(*lines.back()) &&
           !is_title(*lines[lines.size() - 2])) {
        lines.pop_back();
    }
    if (lines.empty()) {
        return {.by_place = grid.is_aligned() && !grid.is_regular()};
    }
    for (const WordLine* line : lines | std::views::reverse) {
        if (has_word_for_each(*line, grid)) {
            return header_from(*line, grid);
        }
    }
    return grid.is_aligned() ? header_by_place(lines, grid) : AlignedHeader();
}

} // namespace legible::data
