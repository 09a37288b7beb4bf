#include "placement/chain.hpp"

#include "placement/strategy.hpp"

namespace legible::placement {
namespace {

// Those with the least freedom go first, and what they place is in the way of the rest.
constexpr std::array<Strategy, 9> all_strategies{{
    {StrategyKind::fixed, nullptr, place_fixed},
    {StrategyKind::stagger, measure_stagger, place_staggered},
    {StrategyKind::candidates, nullptr, place_at_candidates},
    {StrategyKind::boundary, measure_boundary, place_on_boundary},
    {StrategyKind::points, nullptr, place_at_points},
    {StrategyKind::column, measure_columns, place_in_columns},
    {StrategyKind::along, nullptr, place_along_lines},
    {StrategyKind::line, nullptr, place_on_line},
    {StrategyKind::scatter, nullptr, place_by_scatter},
}};

/// Removes and returns the labels whose turn it is, in the order in which they were declared.
PendingLabels take(PendingLabels& labels, StrategyKind kind) {
    const auto is_due = [&](const PendingLabel& label) { return label.is_for(kind); };
    PendingLabels taken;
    if (std::ranges::all_of(labels, is_due)) {
        taken.swap(labels); // The usual case, which needs no second copy.
    } else if (std::ranges::any_of(labels, is_due)) {
        const auto due = std::ranges::stable_partition(labels, std::not_fn(is_due));
        taken.assign(std::make_move_iterator(due.begin()), std::make_move_iterator(due.end()));
        labels.erase(due.begin(), due.end());
    }
    if (!std::ranges::is_sorted(taken, {}, &PendingLabel::id)) {
        std::ranges::sort(taken, {}, &PendingLabel::id);
    }
    return taken;
}

} // namespace

Insets wanted_gutters(const PendingLabels& labels, const PanelSpace& space) {
    Insets gutters;
    for (const Strategy& strategy : all_strategies) {
        if (!strategy.measure) {
            continue;
        }
        PendingLabels own;
        std::ranges::copy_if(labels, std::back_inserter(own), [&](const PendingLabel& label) {
            return label.is_for(strategy.kind);
        });
        if (own.empty()) {
            continue;
        }
        // A side belongs to the first strategy that wants it.
        const Insets wanted = strategy.measure(std::move(own), space);
        for (const auto side : {&Insets::left, &Insets::top, &Insets::right, &Insets::bottom}) {
            gutters.*side = gutters.*side > 0 ? gutters.*side : wanted.*side;
        }
    }
    return widest(gutters, measure_candidates(labels, space));
}

Attempt run_strategies(PendingLabels labels, const PanelSpace& space, Obstacles& obstacles,
                       Outcome& outcome) {
    Placer placer(space, obstacles, outcome, labels.size());
    leave_clean_pins_to_scatter(labels, placer);
    for (const Strategy& strategy : all_strategies) {
        PendingLabels own = take(labels, strategy.kind);
        if (!own.empty()) {
            strategy.place(own, placer);
        }
        for (PendingLabel& label : own) {
            if (!placer.is_placed(label)) {
                label.strategies = label.strategies.subspan(1);
                labels.push_back(std::move(label));
            }
        }
    }
    std::ranges::sort(labels, {}, &PendingLabel::id);
    return {placer.items(), std::move(labels)};
}

} // namespace legible::placement
