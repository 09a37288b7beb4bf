#include "placement/candidates/bar.hpp"

#include "label/column/column.hpp"
#include "mark/labels/bar_labels.hpp"
#include "placement/text_fit.hpp"

#include <map>

namespace legible::placement {
namespace {

bool is_long_enough(const BarShape& bar, const PendingLabel& label) {
    const Size room = room_needed(label);
    return bar.orientation.along(room.width, room.height) <= std::abs(bar.to - bar.from);
}

/// The most room across their bars that labels need.
struct Breadths {
    double inside = 0;
    double beside = 0;
};

Breadths breadths_of(std::span<const PendingLabel> labels, const Bars& bars) {
    Breadths most;
    for (const PendingLabel& label : labels) {
        const BarShape& bar = bars.shapes[label.item()];
        const Size room = room_needed(label);
        double& breadth =
            label.options().inside && is_long_enough(bar, label) ? most.inside : most.beside;
        breadth = std::max(breadth, bar.orientation.across(room.width, room.height));
    }
    return most;
}

/// Whether labels may be turned to run along their bars.
bool may_turn(const Label& options, const Bars& bars) {
    return !bars.shapes.front().orientation.horizontal && options.rotate == 0 &&
           options.method == LabelMethod::automatic;
}

/// Makes labels that are too wide a little smaller, or else turns them all, if that makes them fit.
/// Labels on only a few bars stay as they are.
void fit_to_bars(std::span<PendingLabel> labels, const Bars& bars, const ChartContext& context) {
    const Label& options = labels.front().options();
    if (2 * labels.size() <= bars.shapes.size() || options.method != LabelMethod::automatic) {
        return;
    }
    TextForms forms{.may_shrink = true};
    if (may_turn(options, bars)) {
        forms.turns = [](const PendingLabel&) { return true; };
    }
    const BarShape& bar = bars.shapes.front();
    const auto fits = [&](std::span<const PendingLabel> tried) {
        const auto [inside, beside] = breadths_of(tried, bars);
        const bool turned = tried.front().text.rotate != options.rotate;
        return std::max(inside, beside) <= (bar.stacked || turned ? bar.thickness : bars.pitch);
    };
    fit_text(labels, forms, fits, context);
}

/// Makes stacks thinner, and if need be their labels smaller, so that the labels of thin segments
/// fit between them. Returns the thickness that the stacks should have.
double fit_to_stacks(std::span<PendingLabel> labels, const Bars& bars,
                     const ChartContext& context) {
    constexpr Extent reach = label::reach_beside_stack;
    const double usual = bars.shapes.front().thickness;
    TextForms forms{.may_shrink = true};
    if (may_turn(labels.front().options(), bars)) {
        forms.turns = [&](const PendingLabel& label) {
            return is_long_enough(bars.shapes[label.item()], label);
        };
    }
    const auto fits = [&](std::span<const PendingLabel> tried) {
        const auto [inside, beside] = breadths_of(tried, bars);
        return inside <= usual &&
               (beside == 0 || inside + reach.low + beside - air_at_ends <= bars.step);
    };
    if (!fit_text(labels, forms, fits, context) && breadths_of(labels, bars).inside > usual) {
        fit_to_bars(labels, bars, context);
    }
    const auto [inside, beside] = breadths_of(labels, bars);
    if (beside == 0) {
        return usual;
    }
    const double least = std::min(least_stack_share * bars.step, bars.step - reach.low - beside);
    return std::min(usual, std::max({bars.step - 2 * reach.high - beside, least, inside,
                                     least_stack_share * bars.step / 2}));
}

void offer_beyond(PendingLabel& label, const BarShape& bar, double end, double outwards) {
    const double along = end + outwards * (reach_of(label, bar) - 1);
    label.candidates.push_back(
        {box_around(bar.orientation.point(bar.center, along), label.size())});
}

/// Inside the bar where the label fits, then beyond its end.
void offer_on_bar(PendingLabel& label, const BarShape& bar, double outwards, Color paper) {
    const double reach = reach_of(label, bar);
    const double middle = (bar.from + bar.to) / 2;
    if (bar.stacked) {
        offer_inside(label, bar, middle, paper);
    }
    if (std::abs(bar.to - bar.from) >= 2 * reach) {
        offer_inside(label, bar, bar.to - outwards * reach, paper);
    }
    if (!bar.stacked) {
        offer_beyond(label, bar, bar.to, outwards);
        offer_inside(label, bar, middle, paper);
    }
    offer_inside(label, bar, bar.from + outwards * reach, paper);
    if (!bar.stacked) {
        offer_beyond(label, bar, bar.from, -outwards);
    }
}

/// Beyond the whisker; or inside the end of the bar, next to the whisker; or as near to that end as
/// the whisker leaves room.
void offer_by_whisker(PendingLabel& label, const BarShape& bar, WhiskerReach whisker,
                      double outwards, Color paper) {
    const auto [start, end] = whisker;
    offer_beyond(label, bar, end + outwards, outwards); // Its cap has some thickness.
    const double reach = reach_of(label, bar);
    BarShape half = bar;
    half.thickness = bar.thickness / 2;
    half.center += bar.sideways() * bar.thickness / 4;
    offer_inside(label, half, bar.to - outwards * reach, paper);
    offer_inside(label, bar, start - outwards * reach, paper);
    offer_inside(label, bar, bar.from + outwards * reach, paper);
}

void anchor_on_bar(PendingLabel& label, BarShape bar, std::optional<WhiskerReach> whisker,
                   const PanelSpace& space) {
    const Extent shown = bar.orientation.span_along(space.frame);
    const double outwards = bar.outwards();
    bar.from = std::clamp(bar.from, shown.low, shown.high);
    bar.to = std::clamp(bar.to, shown.low, shown.high);
    const double end = std::clamp(whisker ? whisker->end : bar.to, shown.low, shown.high);
    const double edge = bar.center + bar.sideways() * bar.thickness / 2;
    label.anchor = nearest_point(space.frame,
                                 bar.stacked ? bar.orientation.point(edge, (bar.from + bar.to) / 2)
                                             : bar.orientation.point(bar.center, end));
    if (!label.is_for(StrategyKind::candidates)) {
        return;
    }
    if (whisker) {
        offer_by_whisker(label, bar, {std::clamp(whisker->start, shown.low, shown.high), end},
                         outwards, space.context.theme.paper);
    } else {
        offer_on_bar(label, bar, outwards, space.context.theme.paper);
    }
}

void offer_beside_stack(std::span<PendingLabel* const> members, ResolvedOrientation orientation,
                        double gap, const Box& frame) {
    std::vector<label::ColumnLabel> column;
    column.reserve(members.size());
    for (const PendingLabel* label : members) {
        column.push_back({.anchor = label->anchor, .size = label->size()});
    }
    for (label::PlacedLabel& placed : label::place_beside_stack(column, orientation, gap, frame)) {
        PendingLabel& label = *members[placed.site];
        if (distance(label.anchor, placed.leader.back()) <=
            label.options().max_leader.value_or(HUGE_VAL)) {
            label.candidates.push_back({.box = placed.box, .leader = std::move(placed.leader)});
        }
    }
}

/// For a label beside the outermost bar, which has half a gap there already.
double room_beside(const Candidate& place, ResolvedOrientation orientation, double gap) {
    const Extent box = orientation.span_across(place.box);
    const double edge = orientation.across(place.leader.front().x, place.leader.front().y);
    // The room is taken from the gaps, so a little more is needed than is missing now.
    return std::max(box.high - edge, edge - box.low) - gap / 2 + bar_end_gap;
}

} // namespace

Size room_needed(const PendingLabel& label) {
    const Size size = label.size();
    return label.text.rotate == 0 ? Size{size.width + 2 * air_at_ends, size.height}
                                  : Size{size.width - 1, size.height + 2 * air_at_ends};
}

double reach_of(const PendingLabel& label, const BarShape& bar) {
    const Size size = label.size();
    return bar.orientation.along(size.width, size.height) / 2 + bar_end_gap;
}

void offer_inside(PendingLabel& label, const BarShape& bar, double along, Color paper) {
    const Point center = bar.orientation.point(bar.center, along);
    if (label.options().inside &&
        contains(grown(bar.box(), 0.01), box_around(center, room_needed(label)))) {
        label.candidates.push_back({box_around(center, label.size()), over(bar.fill, paper)});
    }
}

Insets axis_room_for(std::span<const PendingLabel> labels, ResolvedOrientation orientation,
                     double gap, const Box& frame) {
    Insets room;
    for (const PendingLabel& label : labels) {
        if (label.candidates.empty() || label.request->pin) {
            continue;
        }
        const Candidate& best = label.candidates.front();
        const Size size = label.size();
        const bool beside = !best.leader.empty();
        const double needed = beside ? room_beside(best, orientation, gap)
                                     : orientation.along(size.width, size.height) + bar_end_gap + 2;
        const auto past = [&](double overhang) { return overhang > 0.01 ? needed : 0; };
        if (beside == orientation.horizontal) {
            room.top = std::max(room.top, past(frame.y0 - best.box.y0));
            room.bottom = std::max(room.bottom, past(best.box.y1 - frame.y1));
        } else {
            room.left = std::max(room.left, past(frame.x0 - best.box.x0));
            room.right = std::max(room.right, past(best.box.x1 - frame.x1));
        }
    }
    return room;
}

Fitted offer(const Bars& bars, std::span<PendingLabel> labels, const PanelSpace& space) {
    if (bars.share_rows) {
        return offer_on_tasks(bars, labels, space);
    }
    std::optional<double> thinned;
    if (bars.may_thin) {
        thinned = fit_to_stacks(labels, bars, space.context);
    } else {
        fit_to_bars(labels, bars, space.context);
    }
    std::map<double, std::vector<PendingLabel*>> beside_stacks;
    for (PendingLabel& label : labels) {
        BarShape bar = bars.shapes[label.item()];
        bar.thickness = thinned.value_or(bar.thickness);
        anchor_on_bar(label, bar,
                      bars.whiskers.empty() ? std::nullopt
                                            : std::optional(bars.whiskers[label.item()]),
                      space);
        if (bar.stacked && label.candidates.empty() && label.is_for(StrategyKind::candidates)) {
            beside_stacks[bar.center].push_back(&label);
        }
    }
    const BarShape& first = bars.shapes.front();
    const double gap = bars.step - thinned.value_or(first.thickness);
    for (const auto& [center, members] : beside_stacks) {
        offer_beside_stack(members, first.orientation, gap, space.frame);
    }
    return {.room = thinned ? MarkRoom(BarRoom{*thinned}) : MarkRoom(),
            .axis_room = axis_room_for(labels, first.orientation, gap, space.frame)};
}

} // namespace legible::placement
