#pragma once

#include "label/scatter/fan.hpp"

namespace legible::label::scatter {

/// Reorders the fans into districts whose labels will seldom meet: clusters that lie well apart,
/// and tiles of a large problem. A small problem is one district. Threads play no part in this.
std::vector<std::span<Fan>> split_into_districts(std::span<Fan> fans);

} // namespace legible::label::scatter
