#pragma once

#include "label/scatter/moves/move_finder.hpp"

namespace legible::label::scatter {

/// Places those of the labels that are left out, at the price of longer leaders for others. Returns
/// whether a better solution turned up within the plan's work; if none did, nothing has changed.
bool negotiate(MoveFinder& finder, std::span<const LabelId> labels, const Plan& plan);

} // namespace legible::label::scatter
