#pragma once

#include "placement/placer.hpp"

namespace legible::placement {

/// Places the labels that are neither level nor upright, by their turned shapes.
void place_turned(std::span<const PendingLabel> labels, Placer& placer);

} // namespace legible::placement
