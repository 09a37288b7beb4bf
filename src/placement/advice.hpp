#pragma once

#include "placement/pending.hpp"

#include <legible/report.hpp>

#include <set>

namespace legible::placement {

/// A change that could save a dropped label, in the order in which they are suggested.
enum class Remedy {
    wider_domain,
    longer_leader,
    larger_region,
    less_to_avoid,
    relaxing,
    larger_canvas,
    free_height, ///< For a key that is full.
    smaller_text,
    key,
};

/// Adds those that apply to the label, by its options and by the ways in which it could be placed.
void add_remedies(const PendingLabel& label, const Chart& chart, std::set<Remedy>& remedies);

std::string dropped_warning(std::span<const DroppedText> labels, const std::set<Remedy>& remedies);

} // namespace legible::placement
