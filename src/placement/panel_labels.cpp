#include "placement/panel_labels.hpp"

#include "placement/candidates/offer.hpp"
#include "placement/strategy.hpp"

namespace legible::placement {
namespace {

// Those with the least freedom go first, and what they place is in the way of the rest.
constexpr std::array<Strategy, 6> all_strategies{{
    {StrategyKind::fixed, nullptr, place_fixed},
    {StrategyKind::candidates, nullptr, place_at_candidates},
    {StrategyKind::boundary, measure_boundary, place_on_boundary},
    {StrategyKind::column, measure_column, place_in_column},
    {StrategyKind::line, nullptr, place_on_line},
    {StrategyKind::scatter, nullptr, place_by_scatter},
}};

constexpr std::array for_pins{StrategyKind::fixed, StrategyKind::scatter};
constexpr std::array as_callout{StrategyKind::boundary, StrategyKind::scatter};
/// Each round's new leaders shut few more points in.
constexpr int most_callout_rounds = 3;

PendingLabels pending_labels(const LabelSet& set) {
    PendingLabels labels;
    labels.reserve(set.requests.size());
    for (const LabelRequest& request : set.requests) {
        labels.push_back({.request = &request,
                          .text = request.text,
                          .anchor = request.anchor,
                          .radius = request.radius,
                          .strategies = request.strategies});
    }
    return labels;
}

/// Skips what is known to fail, so that the next strategy asks for the room that it will need.
void settle_strategies(PendingLabel& label) {
    if (label.request->pin && !label.strategies.empty()) {
        label.strategies = for_pins;
    }
    if (label.is_for(StrategyKind::candidates) && label.candidates.empty() &&
        label.strategies.size() > 1) {
        label.strategies = label.strategies.subspan(1);
    }
}

/// Removes and returns the labels whose turn it is, in the order in which they were declared.
PendingLabels take(PendingLabels& labels, StrategyKind kind) {
    const auto rest = std::ranges::stable_partition(
        labels, [&](const PendingLabel& label) { return !label.is_for(kind); });
    PendingLabels taken(std::make_move_iterator(rest.begin()), std::make_move_iterator(rest.end()));
    labels.erase(rest.begin(), rest.end());
    std::ranges::sort(taken, {}, &PendingLabel::id);
    return taken;
}

struct Attempt {
    std::vector<scene::Item> items;
    PendingLabels unplaced;
};

/// The fallback chain: a label that one strategy does not place goes on to its next.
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

/// The names of groups lie over dots, and must spare those that are to have labels of their own.
void keep_named_dots_clear(const LabelSets& sets, Obstacles& obstacles) {
    const auto names_groups = [](const LabelSet& set) {
        return std::holds_alternative<Groups>(set.subject);
    };
    if (std::ranges::none_of(sets, names_groups)) {
        return;
    }
    for (const LabelSet& set : sets) {
        for (const LabelRequest& request : set.requests) {
            if (request.dot && !names_groups(set)) {
                obstacles.add_named_dot(request.anchor, request.radius);
            }
        }
    }
}

bool has_callouts(std::span<const PendingLabel> labels) {
    return std::ranges::any_of(
        labels, [](const PendingLabel& label) { return label.is_for(StrategyKind::boundary); });
}

bool may_become_callout(const PendingLabel& label) {
    const LabelRequest& request = *label.request;
    return label.is_for(StrategyKind::scatter) && !request.within && !request.arrow &&
           std::isinf(request.max_leader);
}

/// The leaders of callouts may shut a scatter label's point in. Such a label becomes a callout too,
/// if that leaves fewer out.
Attempt run_with_more_callouts(PendingLabels labels, const PanelSpace& space,
                               const Obstacles& obstacles, Outcome& outcome) {
    const Outcome before = outcome;
    std::optional<Attempt> best;
    bool changed = true;
    for (int round = 0; round < most_callout_rounds && changed; ++round) {
        Obstacles own_obstacles = obstacles;
        Outcome own_outcome = before;
        Attempt attempt = run_strategies(labels, space, own_obstacles, own_outcome);
        changed = false;
        for (const PendingLabel& lost : attempt.unplaced) {
            if (may_become_callout(labels[lost.id])) {
                labels[lost.id].strategies = as_callout;
                changed = true;
            }
        }
        if (!best || attempt.unplaced.size() < best->unplaced.size()) {
            best = std::move(attempt);
            outcome = std::move(own_outcome);
        }
    }
    return std::move(*best);
}

} // namespace

PanelLabels::PanelLabels(LabelSets sets, const PanelSpace& space)
    : space_(space), sets_(std::move(sets)) {
    for (const LabelSet& set : sets_) {
        PendingLabels own = pending_labels(set);
        Fitted fitted = std::visit([&](const auto& subject) { return offer(subject, own, space_); },
                                   set.subject);
        if (!std::holds_alternative<std::monostate>(fitted.room)) {
            rooms_[set.mark] = std::move(fitted.room);
        }
        if (fitted.labeling) {
            labelings_.push_back(std::move(*fitted.labeling));
        }
        for (PendingLabel& label : own) {
            settle_strategies(label);
            label.id = labels_.size();
            labels_.push_back(std::move(label));
        }
    }
}

Insets PanelLabels::gutters() const {
    Insets gutters;
    for (const Strategy& strategy : all_strategies) {
        PendingLabels own;
        std::ranges::copy_if(labels_, std::back_inserter(own), [&](const PendingLabel& label) {
            return strategy.measure && label.is_for(strategy.kind);
        });
        if (own.empty()) {
            continue;
        }
        // A side belongs to the first strategy that wants it.
        const Insets wanted = strategy.measure(std::move(own), space_);
        for (const auto side : {&Insets::left, &Insets::top, &Insets::right, &Insets::bottom}) {
            gutters.*side = gutters.*side > 0 ? gutters.*side : wanted.*side;
        }
    }
    return gutters;
}

MarkRoom PanelLabels::room_for(std::size_t mark) const {
    const auto found = rooms_.find(mark);
    return found == rooms_.end() ? MarkRoom() : found->second;
}

std::vector<scene::Item> PanelLabels::place(Obstacles& obstacles, Outcome& outcome) && {
    std::ranges::move(labelings_, std::back_inserter(outcome.labelings));
    for (const LabelSet& set : sets_) {
        std::ranges::for_each(set.avoid, std::bind_front(&Obstacles::add_region, &obstacles));
    }
    keep_named_dots_clear(sets_, obstacles);
    Attempt best = has_callouts(labels_) && std::ranges::any_of(labels_, may_become_callout)
                       ? run_with_more_callouts(labels_, space_, obstacles, outcome)
                       : run_strategies(std::move(labels_), space_, obstacles, outcome);
    for (const PendingLabel& label : best.unplaced) {
        outcome.dropped.push_back(dropped_label(label));
        add_remedies(label, space_.context.chart, outcome.remedies);
    }
    return std::move(best.items);
}

std::optional<double> wanted_height(const LabelSet& set, const PanelSpace& space) {
    const auto* timeline = std::get_if<Timeline>(&set.subject);
    if (!timeline) {
        return std::nullopt;
    }
    PendingLabels labels = pending_labels(set);
    return height_for(*timeline, labels, space);
}

} // namespace legible::placement
