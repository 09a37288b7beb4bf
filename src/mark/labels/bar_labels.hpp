#pragma once

#include "mark/labels/labels.hpp"

namespace legible {

/// Pixels from a bar's end to its label.
inline constexpr double bar_end_gap = 4;

/// Leaves room on the value axis for labels beyond the ends of the longest bars.
void keep_room_for(const Labels& labels, ResolvedOrientation orientation, AxisDomain& values);

/// Each label's `item` is the index of its bar.
LabelSet declare_on_bars(const Labels& labels, Bars bars, const Viewport& view);

} // namespace legible
