#pragma once

#include <span>
#include <vector>

namespace legible::label {

/// A label in a row or column, measured along it.
struct StackItem {
    double wanted_center = 0;
    double extent = 0;
};

/// The stretch that a row or column may fill, and the space between its labels.
struct StackRoom {
    double low = 0;
    double high = 0;
    double gap = 0;
};

bool stack_fits(std::span<const StackItem> items, const StackRoom& room);

/// Centres for the items, in their given order and apart, with the least sum of squared moves.
/// Items that do not fit start at `low` and run past `high`.
std::vector<double> stack_in_order(std::span<const StackItem> items, const StackRoom& room);

} // namespace legible::label
