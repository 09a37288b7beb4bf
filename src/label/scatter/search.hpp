#pragma once

#include "label/scatter/scout.hpp"

namespace legible::label::scatter {

/// Improves the board by chains that start from the given labels: first to place those that are
/// left out, then to bring in those that are far away. It spends work only where there is trouble.
void search(Scout& scout, std::span<const LabelId> labels, const Plan& plan);

} // namespace legible::label::scatter
