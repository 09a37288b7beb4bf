#pragma once

#include "placement/placer.hpp"

namespace legible::placement {

/// Where many labels name one spot, places them as a list with one leader. Those that it finds no
/// room for are left to be placed one by one.
void place_lists(std::span<const PendingLabel> labels, Placer& placer);

} // namespace legible::placement
