#pragma once

#include "data/cell_kind.hpp"
#include "data/plain_text/lines.hpp"

#include <vector>

namespace legible::data {

/// A stretch of a line, counted in characters.
struct Stretch {
    std::size_t begin = 0;
    std::size_t end = 0;
};

struct Word {
    std::string_view text;
    Stretch place;
    CellKind kind = CellKind::word;
};

/// A line of plain text, split at spaces.
struct WordLine {
    std::size_t number = 0;
    /// Without the sign that starts a comment.
    std::vector<Word> words;
    bool is_comment = false;
    /// Whether it has no words, or only rules the table off.
    bool is_blank = true;

    /// Whether it is indented or has a run of spaces, as a line of a table has and prose has not.
    bool is_padded() const;
    /// Whether it is mostly values, or has one that is set well apart.
    bool looks_like_row() const;
    /// The words from the first to the last, with the spaces between them.
    std::string_view text() const;
};

/// Keeps at most one word more than `most_words`.
WordLine split_words(const TextLine& line, std::size_t most_words);

} // namespace legible::data
