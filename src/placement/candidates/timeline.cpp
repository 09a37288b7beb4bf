#include "placement/candidates/offer.hpp"
#include "placement/candidates/timeline_plan.hpp"
#include "placement/panel_labels.hpp"
#include "placement/text_fit.hpp"

namespace legible::placement {
namespace {

/// When the chart may grow: the least height of a vertical timeline, and how many times its labels'
/// heights it takes, which leaves them near their events.
constexpr double least_vertical_height = 300;
constexpr double vertical_looseness = 1.9;

label::timeline::Spine spine_in(const Timeline& timeline, const Box& frame) {
    const bool has_bars =
        std::ranges::count(timeline.events, EventShape::bar_on_spine, &TimelineEvent::shape) > 0;
    const double across = timeline.orientation.span_across(frame).span();
    return {.orientation = timeline.orientation,
            .along = timeline.orientation.span_along(frame),
            .depth = std::max(1.0, across - 2 * Timeline::margin),
            .clearance =
                std::max(timeline.dot_radius, has_bars ? Timeline::spine_bar_thickness / 2 : 0)};
}

/// The plan that a chart's height was chosen for must be found again, and a search that is short of
/// room can take another path.
TimelinePlan best_plan(const Timeline& timeline, std::span<const PendingLabel> labels,
                       const label::timeline::Spine& spine, const ChartContext& context) {
    label::timeline::Spine roomy = spine;
    roomy.depth = tallest_for_labels - 2 * Timeline::margin;
    if (spine.orientation.horizontal && spine.depth < roomy.depth) {
        if (TimelinePlan plan = plan_timeline(timeline, labels, roomy, context);
            plan.depth() <= spine.depth) {
            return plan;
        }
    }
    return plan_timeline(timeline, labels, spine, context);
}

/// `across` is the spine's coordinate.
void offer_on_spine(TimelinePlan& plan, const label::timeline::Spine& spine, double across) {
    for (std::size_t i = 0; i < plan.spine_labels.size(); ++i) {
        PendingLabel& label = plan.spine_labels[i];
        label.anchor = label.anchor + spine.orientation.point(across, 0);
        if (!plan.places[i] || !label.is_for(StrategyKind::candidates)) {
            continue;
        }
        Candidate place{spine.on_canvas(plan.places[i]->box, across)};
        for (const Point point : plan.places[i]->leader) {
            place.leader.push_back(spine.on_canvas(point, across));
        }
        align_towards(label, place.box,
                      spine.orientation.horizontal ? place.leader.back().x : across);
        label.candidates = {std::move(place)};
    }
}

/// `start` is the coordinate at which the lanes begin.
void offer_in_lanes(TimelinePlan& plan, ResolvedOrientation orientation, double start,
                    TimelineRoom& room) {
    std::vector<std::size_t> index_of(room.bars.size());
    for (std::size_t i = 0; i < plan.lane_events.size(); ++i) {
        index_of[plan.lane_events[i]] = i;
        room.bars[plan.lane_events[i]] = {start + plan.lanes.bars[i].y0,
                                          start + plan.lanes.bars[i].y1};
    }
    for (PendingLabel& label : plan.lane_labels) {
        const Box& bar = plan.lanes.bars[index_of[label.item()]];
        label.anchor = orientation.point(start + bar.center().y, bar.center().x);
        label.radius = bar.height() / 2;
        if (!plan.lanes.labels.empty()) {
            const Box& box = plan.lanes.labels[index_of[label.item()]];
            label.candidates = {
                {orientation.box(start + box.center().y, box.height(), box.x0, box.x1)}};
        }
    }
}

} // namespace

Fitted offer(const Timeline& timeline, std::span<PendingLabel> labels, const PanelSpace& space) {
    const Box& frame = space.frame;
    const bool horizontal = timeline.orientation.horizontal;
    const label::timeline::Spine spine = spine_in(timeline, frame);
    TimelinePlan plan = best_plan(timeline, labels, spine, space.context);
    // Lanes lie between the axis and the spine. Only a vertical spine with nothing behind it keeps
    // to the axis; the rest is centred.
    const bool centered = horizontal || plan.reach.low < -spine.clearance;
    const double start = Timeline::margin + (centered ? (spine.depth - plan.depth()) / 2 : 0);
    const double offset = start + plan.depth() - plan.reach.high;
    const double across = std::floor(horizontal ? frame.y1 - offset : frame.x0 + offset) + 0.5;

    const double half = Timeline::spine_bar_thickness / 2;
    TimelineRoom room{plan.has_spine ? std::optional(across) : std::nullopt,
                      std::vector(timeline.events.size(), Extent{across - half, across + half})};
    offer_on_spine(plan, spine, across);
    offer_in_lanes(plan, timeline.orientation,
                   horizontal ? frame.y1 - start - plan.lanes.depth : frame.x0 + start, room);
    std::ranges::move(plan.lane_labels, std::ranges::move(plan.spine_labels, labels.begin()).out);

    Fitted fitted{std::move(room)};
    if (auto direct = plan.direct ? on_canvas(*plan.direct, spine, across) : std::nullopt) {
        fitted.labeling = {.method = "line",
                           .line = std::move(direct->problem),
                           .placement = std::move(direct->placement)};
    }
    return fitted;
}

double height_for(const Timeline& timeline, std::span<PendingLabel> labels,
                  const PanelSpace& space) {
    const label::timeline::Spine spine = spine_in(timeline, space.frame);
    if (timeline.orientation.horizontal) {
        return std::ceil(plan_timeline(timeline, labels, spine, space.context).depth()) +
               2 * Timeline::margin + 1;
    }
    wrap_long_labels(labels, spine, space.context.shaper);
    double column = 0;
    for (const PendingLabel& label : labels) {
        column += label.size().height;
    }
    return std::clamp(vertical_looseness * column, least_vertical_height, space.frame.height());
}

} // namespace legible::placement
