#pragma once

#include "mark/encoding/position.hpp"

// What rules and bands share: both mark a place on one axis, all the way across the panel.
namespace legible {

struct GuideAxis {
    /// `along` is the axis that the guide has a value on.
    ResolvedOrientation orientation;
    Position position;
};

/// Throws unless exactly one of the two channels is given.
GuideAxis guide_axis(const Channel& x, const Channel& y, const MarkContext& context);

} // namespace legible
