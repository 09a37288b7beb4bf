#pragma once

#include "label/timeline/spine.hpp"

namespace legible::label::timeline {

/// A span in pixels along a spine, and its label's extents there: zero for none.
struct LaneSpan {
    Extent along;
    Size label{};
};

/// Spans side by side. In the boxes, x is along the spine, and y runs down or to the right.
struct SpanLanes {
    std::vector<Box> bars;
    /// Empty when there was no room for labels within the lanes.
    std::vector<Box> labels;
    double depth = 0;
};

/// Puts each span, with its label against its bar, in the first lane that is free. They must come
/// in order of their starts. Failing room for that, the bars alone are fitted to the spine's depth.
SpanLanes assign_lanes(std::span<const LaneSpan> spans, const Spine& spine, double thickness);

} // namespace legible::label::timeline
