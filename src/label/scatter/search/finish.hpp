#pragma once

#include "label/scatter/moves/move_finder.hpp"

namespace legible::label::scatter {

/// Moves each placed label in turn to its best free candidate.
void shorten_leaders(MoveFinder& finder);

/// Moves each placed label to its best free candidate, with clearance round it where that costs
/// little.
void polish(MoveFinder& finder);

/// Places each label that is left out if only less important ones are in its way.
void enforce_ranks(MoveFinder& finder);

} // namespace legible::label::scatter
