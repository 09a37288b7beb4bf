#pragma once

#include "data/column.hpp"
#include "transform/budget.hpp"

namespace legible::sql {

/// Gathers the values of an expression, which a window gives in an order of its own.
class Results {
public:
    Results(std::size_t items, Budget& budget);

    void set_number(std::size_t item, double number) { numbers_[item] = number; }
    void set_text(std::size_t item, std::string_view text);

    /// A column of numbers, or with any text among them, of text.
    data::Column::Parts take_column();
    /// The same, but of dates if every value is one.
    data::Column::Parts take_dates_or_column();

private:
    std::string_view text(std::size_t item) const;

    Budget* budget_;
    std::vector<double> numbers_;
    /// In the order in which they came, after an empty one.
    data::Cells texts_;
    /// Each item's place in `texts_`; empty until there is text.
    std::vector<std::size_t> places_;
};

} // namespace legible::sql
