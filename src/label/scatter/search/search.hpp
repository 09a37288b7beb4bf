#pragma once

#include "label/scatter/moves/move_finder.hpp"

namespace legible::label::scatter {

/// Improves the solution by chains that start from the given labels: first to place those that are
/// left out, then to bring in those that are far away. It spends work only where there is trouble.
void search(MoveFinder& finder, std::span<const LabelId> labels, const Plan& plan);

} // namespace legible::label::scatter
