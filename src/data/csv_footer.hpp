#pragma once

#include "data/csv_records.hpp"
#include "data/value_columns.hpp"

#include <optional>
#include <utility>

namespace legible::data {

/// Holds back lines that are notes if the file ends with them, and rows if a true row follows.
class Footer {
public:
    struct Line {
        std::vector<std::string> fields;
        std::size_t number;
    };

    /// `width` is the number of named columns.
    Footer(const ValueColumns& columns, std::size_t width) : columns_(columns), width_(width) {}

    /// Notes an empty line.
    void take_gap() { follows_gap_ = true; }
    /// Whether it has kept the record, which is not empty and comes after the first row.
    bool holds(const Record& record);
    /// Gives up the lines that it has kept.
    std::vector<Line> release() { return std::exchange(lines_, {}); }
    /// Says what is still kept.
    std::optional<std::string> warning() const;

private:
    bool opens_with(const Record& record) const;
    bool continues_with(const Record& record) const;
    RowFit fit_of(const Record& record) const;

    const ValueColumns& columns_;
    std::size_t width_;
    bool follows_gap_ = false;
    std::vector<Line> lines_;
};

} // namespace legible::data
