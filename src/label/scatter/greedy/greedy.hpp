#pragma once

#include "label/scatter/moves/move_finder.hpp"

namespace legible::label::scatter {

/// Fills an empty solution by the plan's number of greedy rounds.
void place_greedily(MoveFinder& finder, const Plan& plan);

} // namespace legible::label::scatter
