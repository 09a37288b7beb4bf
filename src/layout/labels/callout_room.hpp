#pragma once

#include "layout/labels/callout_style.hpp"

// How much room callouts want, and how they are fitted to the room that they get.
namespace legible {

/// On both sides of a callout's text, between it and its leader or its neighbour in a row.
constexpr double callout_padding = 3.5;

constexpr bool is_column(Side side) {
    return side == Side::left || side == Side::right;
}

/// The room to keep between the frame and the area for the labels that take the boundary route.
Insets callout_gutters(const LabelRequests& requests, const Axes& axes,
                       const ChartContext& context);

/// The indices of the callouts that stand any chance of room, in rising order.
std::vector<std::size_t> contenders(const LabelRequests& requests, const Box& area);

/// Of the sides asked for, or else of the two columns, those that were given room.
std::vector<Side> sides_with_room(const LabelRequests& requests, const CalloutStyle& style,
                                  const PanelPlace& place);
double room_at(const PanelPlace& place, Side side);

/// Wraps the labels to at most `room`, and returns the width for each.
std::vector<double> wrap_callouts(LabelRequests& requests, std::span<const Side> sides,
                                  const Box& area, double room, typeset::Shaper& shaper);

Size padded_size(const LabelRequest& request);
Size largest_of(const LabelRequests& requests);
/// How much of the sides the labels would take, with no gaps.
double fill_of(const LabelRequests& requests, std::span<const Side> sides, const Box& box);

} // namespace legible
