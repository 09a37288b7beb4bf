#include "data/plain_text/column_grid.hpp"

namespace legible::data {

void ColumnGrid::add_row(const WordLine& row) {
    fewest_words_ = std::min(fewest_words_, row.words.size());
    most_words_ = std::max(most_words_, row.words.size());
    is_padded_ = is_padded_ || row.is_padded();
    ink_.resize(std::max(ink_.size(), row.words.back().place.end + 1));
    const Word* before = nullptr;
    for (const Word& word : row.words) {
        const bool is_value = word.kind == CellKind::value;
        for (std::size_t at = word.place.begin; at < word.place.end; ++at) {
            ink_[at].any = true;
            ink_[at].value = ink_[at].value || is_value;
        }
        if (is_value && before && before->kind == CellKind::value) {
            std::size_t& next = ink_[before->place.end - 1].next_value;
            next = next == 0 ? word.place.begin : std::min(next, word.place.begin);
        }
        if (before && before->place.end + 1 == word.place.begin) {
            ink_[before->place.end - 1].runs_on = true;
        }
        before = &word;
    }
}

void ColumnGrid::settle() {
    for (std::size_t at = 0; at < ink_.size(); ++at) {
        if (!ink_[at].any) {
            continue;
        }
        if (columns_.empty() || columns_.back().place.end < at) {
            columns_.push_back({{at, at}});
        }
        ++columns_.back().place.end;
        columns_.back().has_values = columns_.back().has_values || ink_[at].value;
    }
    // Where one column would hold two values of a row, a gutter is blocked.
    const auto holds_two_values = [&](const GridColumn& column) {
        const auto ink = std::span(ink_).first(column.place.end).subspan(column.place.begin);
        return std::ranges::any_of(ink, [&](const Ink& at) {
            return at.next_value > 0 && at.next_value < column.place.end;
        });
    };
    is_aligned_ = is_padded_ && size() > 1 && std::ranges::none_of(columns_, holds_two_values);
}

bool ColumnGrid::fits(const WordLine& line) const {
    return std::ranges::none_of(line.words, [&](const Word& word) {
        const std::size_t first = first_ending_after(word.place.begin);
        return first + 1 < size() && columns_[first + 1].place.begin < word.place.end;
    });
}

std::vector<std::string_view> ColumnGrid::cells_of(const WordLine& line) const {
    std::vector<std::string_view> cells(size());
    for (const Word& word : line.words) {
        std::string_view& cell = cells[nearest(word.place)];
        cell = cell.empty() ? word.text : std::string_view(cell.begin(), word.text.end());
    }
    return cells;
}

void ColumnGrid::join_unnamed(std::span<const std::string> names) {
    std::vector<GridColumn> joined;
    bool is_named = false;
    bool ends_in_values = false;
    for (std::size_t index = 0; index < size(); ++index) {
        const GridColumn& column = columns_[index];
        const bool has_name = !names[index].empty();
        if (index > 0 && ink_[joined.back().place.end - 1].runs_on && !(is_named && has_name) &&
            !(ends_in_values && column.has_values)) {
            joined.back().place.end = column.place.end;
            is_named = is_named || has_name;
        } else {
            joined.push_back(column);
            is_named = has_name;
        }
        ends_in_values = column.has_values;
    }
    columns_ = std::move(joined);
}

std::size_t ColumnGrid::first_ending_after(std::size_t position) const {
    const auto end_of = [](const GridColumn& column) { return column.place.end; };
    return static_cast<std::size_t>(std::ranges::upper_bound(columns_, position, {}, end_of) -
                                    columns_.begin());
}

std::size_t ColumnGrid::nearest(Stretch word) const {
    const std::size_t right = first_ending_after(word.begin);
    if (right == 0 || right == size()) {
        return std::min(right, size() - 1);
    }
    const std::size_t to_left = word.begin - columns_[right - 1].place.end;
    return columns_[right].place.begin <= word.end + to_left ? right : right - 1;
}

} // namespace legible::data
