#pragma once

#include "data/plain_text/words.hpp"

#include <span>
#include <string>

namespace legible::data {

/// Where the columns of aligned text lie: between the gutters that no row writes in.
class ColumnGrid {
public:
    /// Each row is to be added before anything is asked.
    void add_row(const WordLine& row);
    void settle();

    /// False when the rows' words do not line up, so that only their order tells their column.
    bool is_aligned() const { return is_aligned_; }
    /// Whether all rows have one number of words.
    bool is_regular() const { return fewest_words_ == most_words_; }
    std::size_t most_words() const { return most_words_; }
    std::size_t size() const { return columns_.size(); }

    /// Whether none of the line's words reaches over two columns.
    bool fits(const WordLine& line) const;
    /// The line's text in each column; a word goes to the nearest.
    std::vector<std::string_view> cells_of(const WordLine& line) const;
    /// Joins a column of words, such as the "York" of "New York", to a neighbour one space away,
    /// unless both have a name.
    void join_unnamed(std::span<const std::string> names);

private:
    /// What the rows have at one distance from the margin.
    struct Ink {
        bool any = false;
        bool value = false;
        /// Whether a word ends here and the next is one space away.
        bool runs_on = false;
        /// Where a value ends here and another follows it, the nearest start of one; else 0.
        std::size_t next_value = 0;
    };
    struct GridColumn {
        Stretch place;
        bool has_values = false;
    };

    std::size_t first_ending_after(std::size_t position) const;
    std::size_t nearest(Stretch word) const;

    std::vector<Ink> ink_;
    std::vector<GridColumn> columns_;
    std::size_t fewest_words_ = std::numeric_limits<std::size_t>::max();
    std::size_t most_words_ = 0;
    bool is_padded_ = false;
    bool is_aligned_ = false;
};

} // namespace legible::data
