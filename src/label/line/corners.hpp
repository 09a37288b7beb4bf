#pragma once

#include "label/line/line.hpp"
#include "label/line/track.hpp"

namespace legible::label::line {

/// Labels that have their point at a corner.
struct CornerLabels {
    const Track& track;
    /// The sizes that each point's label may take: equally many for each, point after point.
    std::span<const Size> shapes;
    /// Without one, every box is permitted.
    Permit permit{};
    std::stop_token stop{};
};

/// Whether all labels fit at this multiple of their size. Exact, in linear time, for labels of one
/// height or one width and on a horizontal or vertical line; otherwise a labeling may be missed.
bool corners_fit(const CornerLabels& labels, double scale);

/// All labels if `corners_fit`, and otherwise as many as a bounded search finds room for.
Boxes place_at_corners(const CornerLabels& labels, double scale);

} // namespace legible::label::line
