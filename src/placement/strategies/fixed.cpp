#include "placement/strategies/scatter/solve.hpp"
#include "placement/strategy.hpp"
#include "placement/text_fit.hpp"
#include "support/messages.hpp"

#include <fmt/core.h>

namespace legible::placement {
namespace {

/// A pinned label further than this from its marker has a leader.
constexpr double farthest_without_leader = 6;
constexpr double leader_to_pin = 1.5;
/// Less of a move than this is rounding.
constexpr double unseen_move = 0.5;

/// To the middle of the side that faces the marker, or to the nearest point of a long one.
std::vector<Point> pin_leader(const PendingLabel& label, const Box& box) {
    const Point from = label.anchor;
    const double gap = distance(from, box) - label.radius;
    const bool wanted =
        label.request->always_leader ? gap > 2 * leader_to_pin : gap > farthest_without_leader;
    if (label.request->pin->is_fixed_text || !wanted) {
        return {};
    }
    const Box edge = grown(box, leader_to_pin, 0.5);
    const Point nearest = nearest_point(edge, from);
    const bool from_side = std::abs(from.x - nearest.x) > std::abs(from.y - nearest.y);
    const double inset = std::min(box.height(), box.width()) / 2;
    const Point to = from_side
                         ? Point{nearest.x, box.center().y}
                         : Point{std::clamp(from.x, box.x0 + inset, box.x1 - inset), nearest.y};
    return {from + (to - from) * (label.radius / distance(from, to)), to};
}

void warn_of(const PendingLabel& label, std::string_view trouble, Placer& placer) {
    placer.outcome().warnings.push_back(
        fmt::format("marks[{}]: the {} {} {}", label.request->mark,
                    label.request->pin->is_fixed_text ? "fixed text" : "pinned label",
                    in_quotes(label.text.string()), trouble));
}

} // namespace

void leave_clean_pins_to_scatter(std::span<PendingLabel> labels, const Placer& placer) {
    PendingLabels pinned;
    for (const PendingLabel& label : labels) {
        if (label.is_for(StrategyKind::fixed) && !label.request->pin->is_fixed_text) {
            pinned.push_back(label);
            pinned.back().keeps_pin = true;
        } else if (!label.is_for(StrategyKind::scatter)) {
            return;
        }
    }
    if (pinned.empty()) {
        return;
    }
    label::ScatterProblem problem = scatter_problem(pinned, placer);
    problem.relax = false;
    if (label::place_scatter(problem, placer.context().stop).unplaced.empty()) {
        for (PendingLabel& label : pinned) {
            label.strategies = label.strategies.subspan(1);
            labels[label.id] = label;
        }
    }
}

void place_fixed(std::span<PendingLabel> labels, Placer& placer) {
    std::ranges::stable_sort(labels, std::greater(), [](const PendingLabel& label) {
        return std::pair(label.request->pin->is_fixed_text, label.priority());
    });
    const Box& frame = placer.space().frame;
    Labeling labeling = empty_labeling("fixed", frame);
    for (PendingLabel& label : labels) {
        const Size size = label.size();
        const Point wanted = label.request->pin->center(label.anchor);
        const Point center = nearest_point(grown(frame, -size.width / 2, -size.height / 2), wanted);
        Candidate place{box_around(center, size)};
        place.leader = pin_leader(label, place.box);
        if (!contains(grown(frame, 0.01), place.box)) {
            continue;
        }
        if (placer.obstacles().blocks_label(place.box, Covering::all_but_labels) ||
            placer.obstacles().blocks_leader(place.leader)) {
            warn_of(label, "would collide with another label, so it is not where it was put",
                    placer);
            continue;
        }
        if (distance(center, wanted) > unseen_move) {
            warn_of(label, "would leave the plot, so it was moved to its edge", placer);
        }
        align_towards(label, place.box, label.anchor.x);
        placer.accept(label, place);
        record(labeling, label, &place);
    }
    placer.outcome().labelings.push_back(std::move(labeling));
}

} // namespace legible::placement
