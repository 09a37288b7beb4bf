#pragma once

#include "layout/tick_setter.hpp"

namespace legible {

/// Labels all the ticks that the user chose. Those that would touch fan out in order, with leaders,
/// and are dropped only when the axis is too short for them side by side.
TickLabels label_chosen_ticks(const TickSetter& setter);

} // namespace legible
