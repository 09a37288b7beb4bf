#include "placement/candidates/timeline_plan.hpp"

#include "label/timeline/rows.hpp"
#include "placement/line_fit.hpp"

namespace legible::placement {
namespace {

using label::timeline::Places;
using label::timeline::Spine;

constexpr double lane_bar_thickness = 8;
/// In font sizes: the longest line of text beside a horizontal spine and a vertical one, and the
/// narrowest that labels in vertical lanes are made.
constexpr double longest_in_row = 20;
constexpr double longest_in_column = 40;
constexpr double narrowest_lane = 4;
constexpr double lane_wrap_step = 0.75;
/// In font sizes: the widths at which rows wrap, in turn, while their labels do not fit.
constexpr std::array row_widths{HUGE_VAL, 12.0, 8.0};
/// The share of the room that one label may take.
constexpr double most_label_share = 0.6;
/// What lanes leave to a horizontal spine and to a vertical one, in font sizes, and as a share at
/// most.
constexpr double spine_rows_depth = 6;
constexpr double spine_column_depth = 16;
constexpr double most_spine_share = 0.4;
/// Between the lanes and the spine.
constexpr double lane_margin = 8;

std::vector<label::timeline::EventLabel> event_labels(std::span<const PendingLabel> labels,
                                                      const Spine& spine) {
    std::vector<label::timeline::EventLabel> events;
    events.reserve(labels.size());
    for (const PendingLabel& label : labels) {
        events.push_back({spine.orientation.along(label.anchor.x, label.anchor.y), label.size(),
                          label.text.lines(), label.priority(), label.text.string()});
    }
    return events;
}

/// Parts the events and their labels between the spine and the lanes.
TimelinePlan sorted_events(const Timeline& timeline, std::span<const PendingLabel> labels) {
    TimelinePlan plan;
    for (std::size_t i = 0; i < timeline.events.size(); ++i) {
        if (timeline.events[i].shape == EventShape::bar_in_lane) {
            plan.lane_events.push_back(i);
        }
    }
    std::ranges::stable_sort(plan.lane_events, {},
                             [&](std::size_t i) { return timeline.events[i].along.low; });
    plan.has_spine = plan.lane_events.size() < timeline.events.size();
    for (PendingLabel label : labels) {
        const auto& [along, shape] = timeline.events[label.item()];
        label.anchor = timeline.orientation.point(0, (along.low + along.high) / 2);
        label.radius = shape == EventShape::dot ? timeline.dot_radius : 0;
        (shape == EventShape::bar_in_lane ? plan.lane_labels : plan.spine_labels)
            .push_back(std::move(label));
    }
    std::ranges::stable_sort(plan.spine_labels, {}, [&](const PendingLabel& label) {
        return timeline.orientation.along(label.anchor.x, label.anchor.y);
    });
    return plan;
}

void plan_lanes(const Timeline& timeline, const Spine& spine, const ChartContext& context,
                TimelinePlan& plan) {
    wrap_long_labels(plan.lane_labels, spine, context.shaper);
    const auto fits = [&](std::span<const PendingLabel> tried) {
        std::vector<Size> sizes(timeline.events.size());
        for (const PendingLabel& label : tried) {
            sizes[label.item()] = spine.turned(label.size());
        }
        std::vector<label::timeline::LaneSpan> spans;
        spans.reserve(plan.lane_events.size());
        for (const std::size_t event : plan.lane_events) {
            spans.push_back({timeline.events[event].along, sizes[event]});
        }
        plan.lanes = assign_lanes(spans, spine, lane_bar_thickness);
        return !plan.lanes.labels.empty();
    };
    const double em = context.theme.small_size();
    TextForms forms{.keeps_last = true};
    if (!spine.orientation.horizontal) {
        forms.widths = narrowing(longest_in_row * em, lane_wrap_step, narrowest_lane * em);
    }
    fit_text(plan.lane_labels, forms, fits, context);
}

Places in_rows(std::span<PendingLabel> labels, const Spine& spine, const ChartContext& context) {
    TextForms forms{.widths = {}};
    for (const double ems : row_widths) {
        forms.widths.push_back(ems * largest_font(labels));
    }
    std::optional<Places> places;
    const auto fits = [&](std::span<const PendingLabel> tried) {
        places = label_in_rows(event_labels(tried, spine), spine);
        return places.has_value();
    };
    return fit_text(labels, forms, fits, context)
               ? std::move(*places)
               : as_many_as_fit(event_labels(labels, spine), spine, context.stop);
}

/// Beside a vertical spine, one column is the plainest layout while it needs no bent leader.
std::optional<Places> plain_column(std::span<const PendingLabel> labels, Spine spine) {
    if (spine.orientation.horizontal || labels.front().options().model) {
        return std::nullopt;
    }
    spine.has_back = false;
    const std::optional<Places> places = label_in_rows(event_labels(labels, spine), spine);
    const auto is_straight = [](const auto& place) {
        return std::abs(place->leader.front().x - place->leader.back().x) < 0.01;
    };
    return places && std::ranges::all_of(*places, is_straight) ? places : std::nullopt;
}

/// Whether two rows could not hold the labels however they were wrapped, and they cannot shrink.
bool cannot_fit_directly(std::span<const PendingLabel> labels, const Spine& spine,
                         typeset::Shaper& shaper) {
    const Label& options = labels.front().options();
    if (options.min_size || options.max_size || options.wrap) {
        return false;
    }
    const bool lengthwise = spine.orientation.horizontal == (options.rotate == 0);
    double room = 2 * spine.along.span();
    return std::ranges::any_of(labels, [&](const PendingLabel& label) {
        const LabelText& text = label.text;
        room -= lengthwise ? shaper.widest_word(text.string(), text.style) : text.style.size;
        return room < 0;
    });
}

void plan_spine(const Spine& spine, const ChartContext& context, TimelinePlan& plan) {
    PendingLabels& labels = plan.spine_labels;
    wrap_long_labels(labels, spine, context.shaper);
    const auto direct = [&](std::span<const PendingLabel> tried) {
        return label_directly(event_labels(tried, spine), spine, tried.front().options().model,
                              context.stop);
    };
    const auto fits = [&](std::span<const PendingLabel> tried) {
        return direct(tried).has_value();
    };
    // Beside a vertical spine, wrapping makes a label longer in the direction that is short.
    const Rewrap rewrap =
        spine.orientation.horizontal ? Rewrap::by_default : Rewrap::only_if_elastic;
    if (cannot_fit_directly(labels, spine, context.shaper) ||
        !fit_on_line(labels, fits, rewrap, context)) {
        plan.places = in_rows(labels, spine, context);
    } else if (std::optional<Places> column = plain_column(labels, spine)) {
        plan.places = std::move(*column);
    } else {
        plan.direct = direct(labels);
        plan.places = plan.direct->places;
    }
}

} // namespace

void wrap_long_labels(std::span<PendingLabel> labels, const Spine& spine, typeset::Shaper& shaper) {
    const bool horizontal = spine.orientation.horizontal;
    const double room = most_label_share * (horizontal ? spine.along.span() : spine.depth);
    for (PendingLabel& label : labels) {
        const double em = label.text.style.size;
        const double longest = (horizontal ? longest_in_row : longest_in_column) * em;
        const double width = std::max(std::min(longest, room), em);
        wrap(label, width, shaper, width);
    }
}

TimelinePlan plan_timeline(const Timeline& timeline, std::span<const PendingLabel> labels,
                           Spine spine, const ChartContext& context) {
    TimelinePlan plan = sorted_events(timeline, labels);
    if (!plan.lane_events.empty()) {
        Spine for_lanes = spine;
        if (plan.has_spine) {
            const double ems = spine.orientation.horizontal ? spine_rows_depth : spine_column_depth;
            for_lanes.depth -=
                std::min(ems * context.theme.small_size(), most_spine_share * spine.depth);
            plan.gap = lane_margin;
        }
        plan_lanes(timeline, for_lanes, context, plan);
        spine.depth -= plan.lanes.depth + plan.gap;
        spine.has_back = false;
    }
    if (!plan.spine_labels.empty()) {
        plan_spine(spine, context, plan);
    }
    if (plan.has_spine) {
        plan.reach = reach_of(plan.places, spine);
    }
    return plan;
}

} // namespace legible::placement
