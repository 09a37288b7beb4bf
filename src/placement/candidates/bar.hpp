#pragma once

#include "placement/candidates/offer.hpp"

// What the labels of bars and those of tasks, which are bars that share rows, have in common.
namespace legible::placement {

/// The least from a label's ends to the edges of its bar. Its box has air above and below already.
inline constexpr double air_at_ends = 2;
/// The share of its step below which a stack or a row gets thinner only when it must.
inline constexpr double least_stack_share = 0.42;

/// The size of the smallest bar that holds the label.
Size room_needed(const PendingLabel& label);

/// From an end of a bar to the middle of a label that is next to it.
double reach_of(const PendingLabel& label, const BarShape& bar);

/// Offers the place with its middle that far along the bar, if the label fits in the bar there.
void offer_inside(PendingLabel& label, const BarShape& bar, double along, Color paper);

/// The room at each side of the frame that the first candidate of some label reaches past. `gap` is
/// the distance between the bars of two categories.
Insets axis_room_for(std::span<const PendingLabel> labels, ResolvedOrientation orientation,
                     double gap, const Box& frame);

Fitted offer_on_tasks(const Bars& bars, std::span<PendingLabel> labels, const PanelSpace& space);

} // namespace legible::placement
