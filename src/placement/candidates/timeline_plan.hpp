#pragma once

#include "label/timeline/direct.hpp"
#include "label/timeline/lanes.hpp"
#include "placement/pending.hpp"

namespace legible::placement {

/// A timeline's labels, anchored along its spine, and where its parts go.
struct TimelinePlan {
    /// In order along the spine.
    PendingLabels spine_labels{};
    bool has_spine = true;
    /// The events in lanes, in order of their starts, and those of them that have labels.
    std::vector<std::size_t> lane_events{};
    PendingLabels lane_labels{};

    label::timeline::SpanLanes lanes{};
    /// Between the lanes and the spine.
    double gap = 0;
    /// For the labels on the spine.
    label::timeline::Places places{};
    std::optional<label::timeline::DirectLabels> direct{};
    /// What the spine and its labels take up; nothing without a spine.
    Extent reach{0, 0};

    double depth() const { return lanes.depth + gap + reach.span(); }
};

/// Wraps labels that would take too much of the spine's room.
void wrap_long_labels(std::span<PendingLabel> labels, const label::timeline::Spine& spine,
                      typeset::Shaper& shaper);

/// Plans within the spine's room, and wraps and sizes the labels to suit.
TimelinePlan plan_timeline(const Timeline& timeline, std::span<const PendingLabel> labels,
                           label::timeline::Spine spine, const ChartContext& context);

} // namespace legible::placement
