#pragma once

#include "label/scatter/scout.hpp"

namespace legible::label::scatter {

/// Moves each placed label to its best free candidate, with air round it where that costs little.
void polish(Scout& scout);

/// Places each label that is left out if only less important ones are in its way.
void enforce_ranks(Scout& scout);

} // namespace legible::label::scatter
