#include "placement/panel_labels.hpp"

#include "placement/callout_trials.hpp"
#include "placement/candidates/offer.hpp"
#include "placement/strategies/column/end_dots.hpp"
#include "support/cancel.hpp"

#include <fmt/core.h>

namespace legible::placement {
namespace {

constexpr std::array for_pins{StrategyKind::fixed, StrategyKind::scatter};

PendingLabels pending_labels(const LabelSet& set) {
    PendingLabels labels;
    labels.reserve(set.requests.size());
    for (const LabelRequest& request : set.requests) {
        labels.push_back({.request = &request,
                          .text = request.text,
                          .anchor = request.anchor,
                          .radius = request.radius,
                          .strategies = request.strategies,
                          .subject = &set.subject,
                          .direction = request.direction,
                          .column = request.column});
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

/// An area that was not asked for a name has none if a line has the same, as in a band round it.
void name_bands_by_their_lines(PendingLabels& labels) {
    const auto is_unasked_area = [](const PendingLabel& label) {
        return std::holds_alternative<Areas>(*label.subject) && label.is_unasked();
    };
    std::set<std::string> of_lines;
    for (const PendingLabel& label : labels) {
        if (std::holds_alternative<Lines>(*label.subject)) {
            of_lines.insert(label.text.string());
        }
    }
    std::erase_if(labels, [&](const PendingLabel& label) {
        return is_unasked_area(label) && of_lines.contains(label.text.string());
    });
}

/// Only labels that can be scattered have a key.
void warn_of_idle_key(const PendingLabel& dropped, Outcome& outcome) {
    const LabelRequest& request = *dropped.request;
    if (dropped.options().overflow == Overflow::key &&
        request.strategies.back() != StrategyKind::scatter) {
        outcome.warnings.push_back(
            fmt::format(R"(marks[{}].label: "overflow": "key" does nothing for this mark, )"
                        "as a number would need the same place as its label",
                        request.mark));
    }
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
        axis_room_ = widest(axis_room_, fitted.axis_room);
        if (fitted.labeling) {
            labelings_.push_back(std::move(*fitted.labeling));
        }
        labels_.reserve(labels_.size() + own.size());
        for (PendingLabel& label : own) {
            check_not_cancelled(space_.context.stop);
            settle_strategies(label);
            labels_.push_back(std::move(label));
        }
    }
    name_bands_by_their_lines(labels_);
    send_end_dots_to_columns(labels_, space_);
    for (std::size_t id = 0; id < labels_.size(); ++id) {
        labels_[id].id = id;
    }
}

bool PanelLabels::may_use_key() const {
    return std::ranges::any_of(labels_, [](const PendingLabel& label) {
        return label.options().overflow == Overflow::key;
    });
}

Insets PanelLabels::gutters() const {
    return wanted_gutters(labels_, space_);
}

MarkRoom PanelLabels::room_for(std::size_t mark) const {
    const auto found = rooms_.find(mark);
    return found == rooms_.end() ? MarkRoom() : found->second;
}

std::vector<scene::Item> PanelLabels::place(Obstacles& obstacles, Outcome& outcome,
                                            unsigned threads) && {
    space_.threads = threads;
    std::ranges::move(labelings_, std::back_inserter(outcome.labelings));
    for (const LabelSet& set : sets_) {
        std::ranges::for_each(set.avoid, std::bind_front(&Obstacles::add_region, &obstacles));
    }
    keep_named_dots_clear(sets_, obstacles);
    Attempt best = run_callout_trials(std::move(labels_), space_, obstacles, outcome);
    for (const PendingLabel& label : best.unplaced) {
        check_not_cancelled(space_.context.stop);
        outcome.dropped.push_back(dropped_label(label));
        add_remedies(label, space_.context.chart, outcome.remedies);
        if (!label.request->strategies.empty()) {
            if (!label.request->is_value) {
                outcome.crowded_marks.insert(label.request->mark);
            }
            warn_of_idle_key(label, outcome);
        }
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
