#pragma once

#include "mark/timeline/span_lanes.hpp"
#include "mark/timeline/spine_direct.hpp"

namespace legible {

/// How thick a span's bar is, on the spine and in a lane.
inline constexpr double spine_bar_thickness = 14;
inline constexpr double lane_bar_thickness = 8;

/// The most height that a timeline asks for.
inline constexpr double tallest_timeline = 8000;

/// A timeline's events, in pixels along its spine, with their labels.
struct TimelineEvents {
    /// Those on the spine, anchored and in order.
    std::vector<LabelRequest> spine_labels;
    bool has_spine = true;
    /// Spans that overlap, in order of their starts. A label's `item` is its index here.
    std::vector<LaneSpan> lane_spans;
    std::vector<LabelRequest> lane_labels;
};

/// Where a timeline's parts go.
struct TimelinePlan {
    SpanLanes lanes;
    /// Between the lanes and the spine.
    double gap = 0;
    /// For the labels on the spine.
    Berths berths;
    std::optional<DirectLabels> direct;
    /// What the spine and its labels take up; nothing without a spine.
    Extent reach{0, 0};

    double depth() const { return lanes.depth + gap + reach.span(); }
};

/// The height of the labels in one column beside an upright spine.
double column_height(std::vector<LabelRequest> labels, const Spine& spine, typeset::Shaper& shaper);

/// Plans within the spine's room, and wraps and sizes the labels to suit.
TimelinePlan plan_timeline(TimelineEvents& events, const Spine& spine, const ChartContext& context);

} // namespace legible
