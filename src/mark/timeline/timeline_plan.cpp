#include "mark/timeline/timeline_plan.hpp"

#include "mark/parts/line_fit.hpp"
#include "mark/timeline/spine_rows.hpp"

namespace legible {
namespace {

/// In font sizes: the longest line of text beside a level spine and an upright one, and the
/// narrowest that labels in upright lanes are made.
constexpr double longest_flag = 20;
constexpr double longest_line = 40;
constexpr double narrowest_lane = 4;
/// The share of the room that one label may take.
constexpr double most_label_share = 0.6;
/// What lanes leave to a level spine and to an upright one, in font sizes, and as a share at most.
constexpr double spine_rows_depth = 6;
constexpr double spine_column_depth = 16;
constexpr double most_spine_share = 0.4;
constexpr double lane_wrap_step = 0.75;
/// Between the lanes and the spine.
constexpr double lane_margin = 8;

void wrap_all(std::span<LabelRequest> labels, double width, typeset::Shaper& shaper) {
    for (LabelRequest& label : labels) {
        wrap_between_words(label, width, shaper);
    }
}

void wrap_long_labels(std::span<LabelRequest> labels, const Spine& spine, typeset::Shaper& shaper) {
    const bool level = spine.bearing.level;
    const double room = most_label_share * (level ? spine.along.span() : spine.depth);
    for (LabelRequest& label : labels) {
        const double longest = (level ? longest_flag : longest_line) * label.style.size;
        if (label.shaped.size.width > std::min(longest, room)) {
            label.wrap(shaper, std::max(std::min(longest, room), label.style.size),
                       typeset::Align::left);
        }
    }
}

SpanLanes plan_lanes(TimelineEvents& events, const Spine& spine, const ChartContext& context) {
    wrap_long_labels(events.lane_labels, spine, context.shaper);
    double width = longest_flag * context.look.small_size();
    while (true) {
        for (const LabelRequest& label : events.lane_labels) {
            events.lane_spans[label.item].label = spine.turned(label.size());
        }
        SpanLanes lanes = assign_lanes(events.lane_spans, spine, lane_bar_thickness);
        if (!lanes.labels.empty() || spine.bearing.level ||
            width < narrowest_lane * context.look.small_size()) {
            return lanes;
        }
        width *= lane_wrap_step;
        wrap_all(events.lane_labels, width, context.shaper);
    }
}

/// Beside an upright spine, one column is the plainest layout while it needs no bent leader.
std::optional<Berths> plain_column(std::vector<LabelRequest> labels, Spine spine,
                                   const ChartContext& context) {
    const Label& options = *labels.front().options;
    if (spine.bearing.level || options.model) {
        return std::nullopt;
    }
    spine.has_back = false;
    Berths berths = label_in_rows(labels, spine, context);
    const auto is_straight = [](const std::optional<Berth>& berth) {
        return berth && std::abs(berth->leader.front().x - berth->leader.back().x) < 0.01;
    };
    return std::ranges::all_of(berths, is_straight) ? std::optional(berths) : std::nullopt;
}

/// Whether two rows could not hold the labels however they were wrapped, and they cannot shrink.
bool is_hopeless(std::span<const LabelRequest> labels, const Spine& spine,
                 typeset::Shaper& shaper) {
    const Label& options = *labels.front().options;
    if (options.min_size || options.max_size || options.wrap) {
        return false;
    }
    double room = 2 * spine.along.span();
    return std::ranges::any_of(labels, [&](const LabelRequest& label) {
        const bool lengthwise = spine.bearing.level == (options.rotate == 0);
        room -= lengthwise ? shaper.widest_word(label.shaped.text, label.style) : label.style.size;
        return room < 0;
    });
}

void plan_spine(std::vector<LabelRequest>& labels, const Spine& spine, const ChartContext& context,
                TimelinePlan& plan) {
    wrap_long_labels(labels, spine, context.shaper);
    const auto fits = [&](std::span<const LabelRequest> shaped) {
        return label_directly(shaped, spine, context.stop).has_value();
    };
    // Beside an upright spine, wrapping makes a label longer in the direction that is short.
    const Rewrap rewrap = spine.bearing.level ? Rewrap::by_default : Rewrap::only_if_elastic;
    if (is_hopeless(labels, spine, context.shaper) ||
        !shape_to_fit(labels, fits, rewrap, context)) {
        plan.berths = label_in_rows(labels, spine, context);
    } else if (std::optional<Berths> column = plain_column(labels, spine, context)) {
        plan.berths = std::move(*column);
    } else {
        plan.direct = label_directly(labels, spine, context.stop);
        plan.berths = plan.direct->berths;
    }
}

TimelinePlan plan_within(TimelineEvents& events, Spine spine, const ChartContext& context) {
    TimelinePlan plan;
    if (!events.lane_spans.empty()) {
        Spine for_lanes = spine;
        if (events.has_spine) {
            const double wanted = (spine.bearing.level ? spine_rows_depth : spine_column_depth) *
                                  context.look.small_size();
            for_lanes.depth -= std::min(wanted, most_spine_share * spine.depth);
            plan.gap = lane_margin;
        }
        plan.lanes = plan_lanes(events, for_lanes, context);
        spine.depth -= plan.lanes.depth + plan.gap;
        spine.has_back = false;
    }
    if (!events.spine_labels.empty()) {
        plan_spine(events.spine_labels, spine, context, plan);
    }
    if (events.has_spine) {
        plan.reach = reach_of(plan.berths, spine);
    }
    return plan;
}

} // namespace

double column_height(std::vector<LabelRequest> labels, const Spine& spine,
                     typeset::Shaper& shaper) {
    wrap_long_labels(labels, spine, shaper);
    double height = 0;
    for (const LabelRequest& label : labels) {
        height += label.size().height;
    }
    return height;
}

TimelinePlan plan_timeline(TimelineEvents& events, const Spine& spine,
                           const ChartContext& context) {
    // The plan that a chart's height was chosen for must be found again, and a search that is
    // short of room can take another path.
    if (spine.bearing.level && spine.depth < tallest_timeline) {
        Spine roomy = spine;
        roomy.depth = tallest_timeline;
        TimelineEvents shaped = events;
        TimelinePlan plan = plan_within(shaped, roomy, context);
        if (plan.depth() <= spine.depth) {
            events = std::move(shaped);
            return plan;
        }
    }
    return plan_within(events, spine, context);
}

} // namespace legible
