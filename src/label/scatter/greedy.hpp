#pragma once

#include "label/scatter/scout.hpp"

namespace legible::label::scatter {

/// Fills an empty board by the plan's number of greedy rounds.
void place_greedily(Scout& scout, const Plan& plan);

} // namespace legible::label::scatter
