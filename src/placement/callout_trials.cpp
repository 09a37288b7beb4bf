#include "placement/callout_trials.hpp"

#include "placement/strategies/boundary/room.hpp"

#include <fmt/core.h>

namespace legible::placement {
namespace {

constexpr std::array as_callout{StrategyKind::boundary, StrategyKind::scatter};
/// Each round's new leaders shut few more points in.
constexpr int most_callout_rounds = 3;

/// A way to try callouts again when some are lost. Both are shares of as many as the margins hold.
struct FewerCallouts {
    /// Those that stay callouts.
    double kept = 0;
    /// With more lost than this, it would take time and not save them.
    double most_lost = 0;
};

constexpr std::array<FewerCallouts, 4> fewer_callouts{{{1, 2}, {0.5, 1.5}, {0.2, 1}, {0, 0.2}}};

bool may_become_callout(const PendingLabel& label) {
    const LabelRequest& request = *label.request;
    return label.is_for(StrategyKind::scatter) && !request.within && !request.arrow &&
           std::isinf(request.max_leader);
}

double callouts_placed(const Outcome& outcome) {
    std::size_t count = 0;
    for (const Labeling& labeling : outcome.labelings) {
        count += labeling.boundary ? labeling.placement.labels.size() : 0;
    }
    return static_cast<double>(count);
}

double highest_priority(std::span<const PendingLabel> labels) {
    return labels.empty() ? -HUGE_VAL
                          : std::ranges::max(labels, {}, &PendingLabel::priority).priority();
}

/// Sends all callouts on to their next strategy but for the most important, and among equals
/// those nearest to a gutter.
PendingLabels with_outermost_callouts(PendingLabels labels, std::size_t count,
                                      const PanelSpace& space) {
    std::vector<PendingLabel*> callouts;
    for (PendingLabel& label : labels) {
        if (label.is_for(StrategyKind::boundary) && label.strategies.size() > 1) {
            callouts.push_back(&label);
        }
    }
    std::ranges::stable_sort(callouts, {}, [&](const PendingLabel* label) {
        return std::pair(-label->priority(), way_to_gutter(label->anchor, space));
    });
    for (PendingLabel* label : std::span(callouts).subspan(std::min(count, callouts.size()))) {
        label->strategies = label->strategies.subspan(1);
    }
    return labels;
}

/// Runs the strategies on copies, so that callouts can be tried in several ways, and keeps the
/// best.
class CalloutTrials {
public:
    CalloutTrials(const PanelSpace& space, const Obstacles& obstacles, Outcome& outcome)
        : space_(space), obstacles_(obstacles), before_(outcome), outcome_(outcome) {}

    Attempt run(const PendingLabels& labels) && {
        try_more_callouts(labels);
        try_fewer_callouts(labels);
        return std::move(best_);
    }

private:
    std::pair<Attempt, Outcome> attempt(PendingLabels labels) const {
        Obstacles obstacles = obstacles_;
        Outcome outcome = before_;
        Attempt made = run_strategies(std::move(labels), space_, obstacles, outcome);
        return {std::move(made), std::move(outcome)};
    }

    /// The leaders of callouts may shut a scatter label's point in. It then becomes a callout too.
    void try_more_callouts(PendingLabels labels) {
        bool changed = true;
        for (int round = 0; round < most_callout_rounds && changed; ++round) {
            auto [made, outcome] = attempt(labels);
            changed = false;
            for (const PendingLabel& lost : made.unplaced) {
                if (may_become_callout(labels[lost.id])) {
                    labels[lost.id].strategies = as_callout;
                    changed = true;
                }
            }
            if (round == 0 || made.unplaced.size() < best_.unplaced.size()) {
                best_ = std::move(made);
                outcome_ = std::move(outcome);
            }
        }
    }

    /// The leaders of full margins shut in the callouts that are left over. Those of the outermost
    /// points are short, and leave the middle to the rest.
    void try_fewer_callouts(const PendingLabels& labels) {
        const auto was_callout = [&](const PendingLabel& lost) {
            return labels[lost.id].is_for(StrategyKind::boundary);
        };
        const double in_margins = callouts_placed(outcome_);
        for (const auto [kept, most_lost] : fewer_callouts) {
            if (std::ranges::none_of(best_.unplaced, was_callout) ||
                static_cast<double>(best_.unplaced.size()) > most_lost * in_margins) {
                return;
            }
            const auto count = static_cast<std::size_t>(std::ceil(kept * in_margins));
            auto [made, outcome] = attempt(with_outermost_callouts(labels, count, space_));
            if (made.unplaced.size() < best_.unplaced.size() &&
                highest_priority(made.unplaced) <= highest_priority(best_.unplaced)) {
                best_ = std::move(made);
                outcome_ = std::move(outcome);
                outcome_.warnings.push_back(
                    fmt::format("some callouts are not in the margins: the sides have "
                                "room for only {} of the labels",
                                in_margins));
            }
        }
    }

    const PanelSpace& space_;
    const Obstacles& obstacles_;
    Outcome before_;
    Outcome& outcome_;
    Attempt best_;
};

} // namespace

Attempt run_callout_trials(PendingLabels labels, const PanelSpace& space, Obstacles& obstacles,
                           Outcome& outcome) {
    const bool has_callouts = std::ranges::any_of(
        labels, [](const PendingLabel& label) { return label.is_for(StrategyKind::boundary); });
    return has_callouts ? CalloutTrials(space, obstacles, outcome).run(labels)
                        : run_strategies(std::move(labels), space, obstacles, outcome);
}

} // namespace legible::placement
