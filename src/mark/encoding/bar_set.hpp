#pragma once

#include "mark/encoding/pile.hpp"

namespace legible {

/// A bar, in the units of its axes.
struct Bar {
    double position = 0;
    Span span;
    double key = 0;
    std::size_t row = 0;
    /// What it adds to its category, for sorting.
    double weight = 0;
    /// What its label shows as its value.
    double amount = 0;
    /// Of a range, within its row.
    Lane lane{};
};

/// How the bars of one category stand to each other.
enum class Grouping {
    apart,
    stacked,
    back_to_back, ///< Two series on the two sides of zero.
    side_by_side,
    in_rows, ///< Ranges, some of which share a category.
};

/// The bars that a mark's rows make.
struct BarSet {
    std::vector<Bar> bars{};
    /// Each whole stack as one bar, when totals are asked for.
    std::vector<Bar> stacks{};
    Grouping grouping = Grouping::apart;
    /// The most that a row of ranges has.
    std::size_t lanes = 1;
};

template <class Member>
std::vector<Member> each_of(const std::vector<Bar>& bars, Member Bar::* member) {
    std::vector<Member> members(bars.size());
    std::ranges::transform(bars, members.begin(), member);
    return members;
}

/// A bar for each category of each series, from zero or from the bar below. The series are in
/// the pile, whose last member also gets the totals.
BarSet piled_bars(std::span<const Series> series, Pile& pile, const Position& values,
                  const MarkContext& context);

/// Has the totals of two-sided stacks all stand on one side, as sums of sizes belong to neither.
void end_stacks_above_zero(BarSet& set, const Pile& pile);

/// A bar for each row, from its value to its `to`.
BarSet ranged_bars(const std::vector<Series>& series, const Position& values,
                   const BarOptions& options, const MarkContext& context);

/// Gives ranges that overlap in a row different lanes of it, and the row as few as will do.
void part_into_lanes(BarSet& set);

} // namespace legible
