#pragma once

#include "scale/field.hpp"

#include <optional>

namespace legible {

class Budget;

/// The items of a mark that makes one of several rows: its bars, slices or cells.
struct CombinedItems {
    /// The first row of each.
    std::vector<std::size_t> rows{};
    /// The column that was combined; not given where rows were counted.
    Field value{};
    /// Empty where nothing was combined.
    std::vector<double> values{};
    /// Each item's share of its stack or pie; unset where items are part of no whole.
    std::optional<std::vector<double>> shares{};
    /// The pattern for values, where the label has none.
    std::string format{};
    /// What the last item is called, if it stands for several others.
    std::optional<std::string> last_name{};
};

/// What a name stands for in a template or a condition.
enum class ItemValue { cell, combined, share };

ItemValue item_value_named(std::string_view name, const Table& table, const CombinedItems& items);

/// A row for each item: its first, but with the combined value, the "count" and the "share".
Table item_table(const Table& table, const CombinedItems& items, Budget& budget);

/// Each value as a share of the sizes of all that have the same position.
std::vector<double> shares_by_position(std::span<const double> values,
                                       std::span<const double> positions);

} // namespace legible
