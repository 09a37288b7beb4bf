#include "label/column/column.hpp"
#include "mark/labels/bar_labels.hpp"
#include "placement/candidates/offer.hpp"
#include "placement/text_fit.hpp"

#include <map>

namespace legible::placement {
namespace {

/// The least from a label's ends to the edges of its bar. Its box has air above and below already.
constexpr double air_at_ends = 2;
/// The share of its step below which a stack gets thinner only when it must.
constexpr double least_stack_share = 0.42;

/// The size of the smallest bar that holds the label.
Size room_needed(const PendingLabel& label) {
    const Size size = label.size();
    return label.text.rotate == 0 ? Size{size.width + 2 * air_at_ends, size.height}
                                  : Size{size.width - 1, size.height + 2 * air_at_ends};
}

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

/// Inside the bar where the label fits, then beyond its end.
void offer_on_bar(PendingLabel& label, const BarShape& bar, double outwards, Color ground) {
    const Size size = label.size();
    const double reach = bar.orientation.along(size.width, size.height) / 2 + bar_end_gap;
    const auto box_at_length = [&](double along, Size of) {
        return box_around(bar.orientation.point(bar.center, along), of);
    };
    const auto offer_inside = [&](double along) {
        if (label.options().inside &&
            contains(grown(bar.box(), 0.01), box_at_length(along, room_needed(label)))) {
            label.candidates.push_back({box_at_length(along, size), ground});
        }
    };
    const double middle = (bar.from + bar.to) / 2;
    if (bar.stacked) {
        offer_inside(middle);
    }
    if (std::abs(bar.to - bar.from) >= 2 * reach) {
        offer_inside(bar.to - outwards * reach);
    }
    if (!bar.stacked) {
        label.candidates.push_back({box_at_length(bar.to + outwards * (reach - 1), size)});
        offer_inside(middle);
    }
    offer_inside(bar.from + outwards * reach);
    if (!bar.stacked) {
        label.candidates.push_back({box_at_length(bar.from - outwards * (reach - 1), size)});
    }
}

void anchor_on_bar(PendingLabel& label, BarShape bar, const PanelSpace& space) {
    const Extent shown = bar.orientation.span_along(space.frame);
    const double outwards = bar.outwards();
    bar.from = std::clamp(bar.from, shown.low, shown.high);
    bar.to = std::clamp(bar.to, shown.low, shown.high);
    const double edge = bar.center + bar.sideways() * bar.thickness / 2;
    label.anchor = nearest_point(space.frame,
                                 bar.stacked ? bar.orientation.point(edge, (bar.from + bar.to) / 2)
                                             : bar.orientation.point(bar.center, bar.to));
    if (label.is_for(StrategyKind::candidates)) {
        offer_on_bar(label, bar, outwards, over(bar.fill, space.context.theme.paper));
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

} // namespace

Fitted offer(const Bars& bars, std::span<PendingLabel> labels, const PanelSpace& space) {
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
        anchor_on_bar(label, bar, space);
        if (bar.stacked && label.candidates.empty() && label.is_for(StrategyKind::candidates)) {
            beside_stacks[bar.center].push_back(&label);
        }
    }
    const BarShape& first = bars.shapes.front();
    for (const auto& [center, members] : beside_stacks) {
        offer_beside_stack(members, first.orientation,
                           bars.step - thinned.value_or(first.thickness), space.frame);
    }
    return thinned ? Fitted{BarRoom{*thinned}} : Fitted();
}

} // namespace legible::placement
