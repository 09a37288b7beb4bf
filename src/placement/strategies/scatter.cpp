#include "placement/strategies/scatter/lists.hpp"
#include "placement/strategies/scatter/numbers.hpp"
#include "placement/strategy.hpp"
#include "placement/text_fit.hpp"

namespace legible::placement {
namespace {

/// The colour of the bubble or bar on which a label lies.
std::optional<Color> ground_under(const Box& box, const PendingLabel& label, Placer& placer) {
    if (label.request->ground && distance(label.anchor, box) < label.radius) {
        return label.request->ground;
    }
    const std::optional<Color> fill = placer.obstacles().fill_under(box);
    return fill ? std::optional(over(*fill, placer.context().theme.paper)) : std::nullopt;
}

/// No leader could set out from under a pin or fixed text, so it starts at that text's nearest
/// edge.
void step_out_of_text(PendingLabel& label, Placer& placer) {
    const std::optional<Box> text = placer.obstacles().text_at(label.anchor);
    if (!text || label.keeps_pin) {
        return;
    }
    const Point at = label.anchor;
    const Box edge = grown(*text, 1);
    double least = HUGE_VAL;
    for (const Point out :
         {Point{at.x, edge.y0}, Point{at.x, edge.y1}, Point{edge.x0, at.y}, Point{edge.x1, at.y}}) {
        if (distance(at, out) < least && contains(placer.space().frame, out) &&
            !placer.obstacles().text_at(out)) {
            least = distance(at, out);
            label.anchor = out;
        }
    }
}

} // namespace

void place_by_scatter(std::span<PendingLabel> labels, Placer& placer) {
    for (PendingLabel& label : labels) {
        step_out_of_text(label, placer);
    }
    place_lists(labels, placer);
    labels = std::ranges::stable_partition(labels, std::bind_front(&Placer::is_placed, &placer));
    if (labels.empty()) {
        return;
    }
    const auto wants_key = [](const PendingLabel& label) {
        return label.options().overflow == Overflow::key;
    };
    const Outcome& outcome = placer.outcome();
    Solution solution =
        outcome.key.size() < outcome.key_capacity && std::ranges::any_of(labels, wants_key)
            ? solve_with_key(labels, placer)
            : solve(scatter_problem(labels, placer), labels, placer);
    for (const label::PlacedLabel& placed : solution.placement.labels) {
        PendingLabel& label = labels[placed.site];
        align_ink(label, placed.box, placed.leader.empty() ? label.anchor : placed.leader.back());
        placer.accept(label, {placed.box, ground_under(placed.box, label, placer), placed.leader});
    }
    placer.outcome().labelings.push_back({.method = "scatter",
                                          .scatter = std::move(solution.problem),
                                          .placement = std::move(solution.placement)});
}

} // namespace legible::placement
