// Interval colouring: each span, widened to hold its label, takes the first lane that is free.
#include "label/timeline/lanes.hpp"

#include <queue>
#include <set>

namespace legible::label::timeline {
namespace {

/// Between a bar and its own label, between lanes, and between neighbours in a lane.
constexpr double bar_air = 2;
constexpr double lane_gap = 7;
constexpr double neighbour_gap = 8;
/// The share of its lane that a bar without a label fills.
constexpr double bare_bar_share = 0.7;

/// The first free lane for each stretch. For stretches in order, no colouring has fewer.
std::vector<std::size_t> first_free_lanes(std::span<const Extent> stretches, double gap) {
    using Busy = std::pair<double, std::size_t>;
    std::priority_queue<Busy, std::vector<Busy>, std::greater<>> busy;
    std::set<std::size_t> vacant;
    std::vector<std::size_t> lanes;
    for (const Extent& stretch : stretches) {
        for (; !busy.empty() && busy.top().first <= stretch.low; busy.pop()) {
            vacant.insert(busy.top().second);
        }
        lanes.push_back(vacant.empty() ? busy.size() : vacant.extract(vacant.begin()).value());
        busy.emplace(stretch.high + gap, lanes.back());
    }
    return lanes;
}

/// At the start of its bar, unless it would then run off the end.
double label_start(const LaneSpan& span, const Spine& spine) {
    return std::max(spine.along.low, std::min(span.along.low, spine.along.high - span.label.width));
}

SpanLanes labelled_lanes(std::span<const LaneSpan> spans, const Spine& spine, double thickness) {
    std::vector<Extent> stretches;
    for (const LaneSpan& span : spans) {
        const double start = label_start(span, spine);
        stretches.push_back(
            {std::min(start, span.along.low), std::max(span.along.high, start + span.label.width)});
    }
    // A label pushed back from the end starts before its bar, and perhaps before earlier bars.
    for (std::size_t i = stretches.size() - 1; i-- > 0;) {
        stretches[i].low = std::min(stretches[i].low, stretches[i + 1].low);
    }
    const std::vector<std::size_t> lanes = first_free_lanes(stretches, neighbour_gap);
    std::vector<double> label_depths(std::ranges::max(lanes) + 1);
    for (std::size_t i = 0; i < spans.size(); ++i) {
        label_depths[lanes[i]] = std::max(label_depths[lanes[i]], spans[i].label.height);
    }
    const double air = spine.orientation.horizontal ? bar_air : 2 * bar_air;
    SpanLanes result;
    std::vector<double> bar_starts;
    for (const double label_depth : label_depths) {
        bar_starts.push_back(result.depth + (spine.orientation.horizontal ? label_depth + air : 0));
        result.depth += label_depth + air + thickness + lane_gap;
    }
    for (std::size_t i = 0; i < spans.size(); ++i) {
        const LaneSpan& span = spans[i];
        const double bar = bar_starts[lanes[i]];
        const double label =
            spine.orientation.horizontal ? bar - air - span.label.height : bar + thickness + air;
        result.bars.push_back({span.along.low, bar, span.along.high, bar + thickness});
        result.labels.push_back(box_at({label_start(span, spine), label}, span.label));
    }
    return result;
}

SpanLanes bare_lanes(std::span<const LaneSpan> spans, const Spine& spine, double thickness) {
    std::vector<Extent> stretches(spans.size());
    std::ranges::transform(spans, stretches.begin(), &LaneSpan::along);
    const std::vector<std::size_t> lanes = first_free_lanes(stretches, 1);
    const double pitch = spine.depth / static_cast<double>(std::ranges::max(lanes) + 1);
    const double bar = std::min(thickness, pitch * bare_bar_share);
    SpanLanes result{.bars = {}, .labels = {}, .depth = spine.depth};
    for (std::size_t i = 0; i < spans.size(); ++i) {
        const double middle = (static_cast<double>(lanes[i]) + 0.5) * pitch;
        result.bars.push_back(
            {stretches[i].low, middle - bar / 2, stretches[i].high, middle + bar / 2});
    }
    return result;
}

} // namespace

SpanLanes assign_lanes(std::span<const LaneSpan> spans, const Spine& spine, double thickness) {
    SpanLanes lanes = labelled_lanes(spans, spine, thickness);
    return lanes.depth <= spine.depth ? lanes : bare_lanes(spans, spine, thickness);
}

} // namespace legible::label::timeline
