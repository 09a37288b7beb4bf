#pragma once

#include "scale/field.hpp"
#include "transform/series.hpp"

#include <cmath>
#include <optional>

namespace legible {

class Budget;

/// What labels can ask of the rows behind an item.
struct RowTally {
    std::size_t count = 0;
    /// The highest of theirs.
    double priority = no_value;

    void add(double row_priority) {
        ++count;
        priority = std::fmax(priority, row_priority);
    }
};

/// The items of a mark that makes one of several rows: its bars, slices, cells or ends of lines.
struct CombinedItems {
    /// The first row of each.
    std::vector<std::size_t> rows{};
    /// The column that was combined; not given where rows were counted.
    Field value{};
    /// Empty where nothing was combined.
    std::vector<double> values{};
    /// Each item's share of its whole; unset where items are part of no whole.
    std::optional<std::vector<double>> shares{};
    /// The pattern for values, where the label has none.
    std::string format{};
    /// What the last item is called, if it stands for several others.
    std::optional<std::string> last_name{};
    /// One for each item, or none if the mark keeps no tallies.
    std::vector<RowTally> tallies{};
    /// The values as the mark writes them, if they must match others of its labels.
    std::vector<std::string> texts{};
};

/// What a name stands for in a template or a condition.
enum class ItemValue { cell, combined, count, share };

ItemValue item_value_named(std::string_view name, const Table& table, const CombinedItems& items);

/// A row for each item: its first, but with the combined value, the "count" and the "share".
Table item_table(const Table& table, const CombinedItems& items, Budget& budget);

std::vector<double> row_counts(const CombinedItems& items);

/// For each item, its combined value if that is the priority, and else the highest of its rows'.
std::vector<double> item_priorities(const CombinedItems& items, const Field& priority);

/// A tally for each position of each series, in the order that `combine` will give their samples.
std::vector<RowTally> tally_rows(std::span<const Series> series, const Field& priority);

/// Each value as a share of the sizes of all at its position, or where each has a position of its
/// own, of all.
std::vector<double> shares_by_position(std::span<const double> values,
                                       std::span<const double> positions);

} // namespace legible
