#pragma once

#include "mark/parts/labels.hpp"
#include "mark/parts/position.hpp"

// What rules and bands share: both mark a place on one axis, all the way across the panel.
namespace legible {

struct GuideAxis {
    /// `along` is the axis that the guide has a value on.
    Bearing bearing;
    Position position;
};

/// Throws unless exactly one of the two channels is given.
GuideAxis guide_axis(const Channel& x, const Channel& y, const MarkContext& context);

/// Offers seats down an upright guide or along a level one, at each of the `centers` on its axis.
void seat_on_guide(LabelRequest& request, Bearing bearing, std::span<const double> centers,
                   const Box& frame);

} // namespace legible
