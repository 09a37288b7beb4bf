#pragma once

#include "placement/strategies/boundary/options.hpp"

// How much room callouts want, and how they are fitted to the room that they get.
namespace legible::placement {

/// On both sides of a callout's text, between it and its leader or its neighbour in a row.
constexpr double callout_padding = 3.5;

constexpr bool is_column(Side side) {
    return side == Side::left || side == Side::right;
}

/// Those of the callouts that stand any chance of room, in their given order.
PendingLabels most_that_could_fit(std::span<const PendingLabel> labels, const Box& area);

/// Of the sides asked for, or else of the two columns, those that were given room.
std::vector<Side> sides_with_room(std::span<const PendingLabel> labels,
                                  const CalloutOptions& options, const PanelSpace& space);
double room_at(const PanelSpace& space, Side side);
/// From a point to the nearest side of the frame that has a gutter.
double way_to_gutter(Point point, const PanelSpace& space);

/// Wraps the labels to suit the sides, and to at most `room`.
void wrap_callouts(std::span<PendingLabel> labels, std::span<const Side> sides,
                   const PanelSpace& space, double room = HUGE_VAL);

Size padded_size(const PendingLabel& label);
Size largest_of(std::span<const PendingLabel> labels);
/// How much of the sides the labels would take, with no gaps.
double fill_of(std::span<const PendingLabel> labels, std::span<const Side> sides, const Box& box);

} // namespace legible::placement
