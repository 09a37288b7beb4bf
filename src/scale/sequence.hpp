#pragma once

#include "scale/categories.hpp"

namespace legible {

/// Categories that are all numbers or all dates, in their own order. A value is a category's index,
/// plus any fraction of the way to the next.
class Sequence {
public:
    /// The categories must be ordered.
    explicit Sequence(const Categories& categories);

    ColumnType type() const { return type_; }
    /// Whether all steps are equal; those of dates may be so in months.
    bool is_even() const { return even_; }
    /// The days, weeks, months or years that a run of them skips. None when it would skip more
    /// than it has, as those are occasions and no run.
    std::vector<double> skipped_dates() const;

    /// Of a number that is no category: an even run of dates holds it in the period that it falls
    /// in, and otherwise it lies between its neighbours. NaN beyond the ends.
    double value_of(double number) const;
    /// Of a range's end that lies beyond the sequence: the last category that the range covers on
    /// that side, or NaN when it covers none.
    double cut_end(double end, double other_end) const;

private:
    std::vector<double> period_edges() const;

    ColumnType type_;
    /// Rising, with the index of each.
    std::vector<double> numbers_;
    std::vector<std::size_t> indices_;
    /// Months since the year 0, when the dates are all at the same day of different months.
    std::vector<double> months_;
    bool even_ = true;
    /// Of an even run of dates: where each one's period starts, and then where the last ends.
    std::vector<double> edges_;
};

} // namespace legible
