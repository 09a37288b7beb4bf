#pragma once

#include "transform/series.hpp"

#include <legible/marks.hpp>

#include <span>
#include <stop_token>

namespace legible {

/// Of values that are not empty, and that it may reorder. Automatic is the sum.
double aggregated(std::span<double> values, Aggregate how);

void sort_by_position(std::vector<Sample>& samples, const std::stop_token& stop = {});

/// Sorts the samples, and makes one of those at each position; it is a gap only if they all are.
void combine(std::vector<Sample>& samples, Aggregate how, const std::stop_token& stop = {});

} // namespace legible
