#pragma once

#include "data/characters.hpp"
#include "data/column.hpp"
#include "data/shared_unit.hpp"
#include "support/cancel.hpp"

#include <legible/value.hpp>

namespace legible {

using data::no_value;

/// A channel tied to its data: a column, a constant, or nothing.
class Field {
public:
    Field() = default;
    /// `stop` ends any pass over the whole column.
    Field(const data::Column& column, std::string place, std::stop_token stop = {})
        : column_(&column), numbers_(column.numbers()), type_(column.type()),
          place_(std::move(place)), stop_(std::move(stop)) {}
    /// Text that reads as a date is one.
    Field(const Value& constant, std::string place);

    bool is_column() const { return column_ != nullptr; }
    bool given() const { return is_column() || !text_.empty(); }
    const data::Column* column() const { return column_; }
    bool shares_column(const Field& other) const { return is_column() && column_ == other.column_; }
    ColumnType type() const { return type_; }
    bool is_text() const { return given() && type_ == ColumnType::text; }
    /// The column's name; empty for a constant.
    std::string name() const { return column_ ? column_->name() : std::string(); }
    const std::string& place() const { return place_; }
    const std::stop_token& stop() const { return stop_; }

    /// Of the whole column. A constant has one.
    void for_each_row(const auto& visit) const {
        for_each_below(column_ ? column_->size() : 1, stop_, visit);
    }

    /// NaN when the cell is missing or text.
    double number(std::size_t row) const { return numbers_.empty() ? number_ : numbers_[row]; }
    std::string text(std::size_t row) const { return column_ ? column_->text(row) : text_; }

    /// Whether a number was typed as "<1" or "12 b" is, and so says more than its value.
    bool is_annotated(std::size_t row) const;
    data::Unit unit() const { return column_ ? column_->unit() : data::Unit(); }
    /// Adds a column of numbers to those on a scale. Constants take whatever unit it has.
    void share_unit(data::SharedUnit& shared, data::PlainNumbers plain) const;

    /// Throws when the field holds text; `need` ends the message: "a log axis needs numbers".
    void require_numbers(std::string_view need) const;
    /// Throws when the file left open how the column's values are to be read.
    void require_unambiguous() const;

private:
    const data::Column* column_ = nullptr;
    std::span<const double> numbers_;
    double number_ = no_value;
    std::string text_;
    ColumnType type_ = ColumnType::number;
    std::string place_;
    std::stop_token stop_;
};

/// A scale's own pattern says how all its numbers are written, with or without a unit.
inline data::PlainNumbers plain_numbers_under(std::string_view pattern) {
    return pattern.empty() ? data::PlainNumbers::differ : data::PlainNumbers::conform;
}

} // namespace legible
