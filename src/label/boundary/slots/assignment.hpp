#pragma once

#include "label/boundary/task.hpp"

namespace legible::label::boundary {

/// The column of each row in the cheapest assignment, or nothing when each has an infinite cost.
/// `costs` holds row after row, and there are no more rows than columns.
std::optional<std::vector<std::size_t>>
cheapest_assignment(const Task& task, std::span<const double> costs, std::size_t columns);

} // namespace legible::label::boundary
