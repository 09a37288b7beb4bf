#include "placement/strategies/scatter/lists.hpp"
#include "placement/strategies/scatter/numbers.hpp"
#include "placement/strategies/scatter/turned.hpp"
#include "placement/strategy.hpp"
#include "placement/text_fit.hpp"
#include "support/cancel.hpp"
#include "support/messages.hpp"

#include <fmt/core.h>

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

void warn_if_under_pin(const PendingLabel& label, Placer& placer) {
    if (const LabelRequest* pin = label.request->dot ? placer.pin_over(label.anchor) : nullptr) {
        placer.outcome().warnings.push_back(
            fmt::format("marks[{}]: the pinned label {} hides a labelled dot", pin->mark,
                        in_quotes(pin->text.string())));
    }
}

void step_out_of_text(PendingLabel& label, Placer& placer) {
    const Point start = placer.obstacles().leader_start(label.anchor);
    if (start != label.anchor && !label.keeps_pin) {
        warn_if_under_pin(label, placer);
        label.anchor = start;
    }
}

/// The labeler keeps text off every line, but a line that runs under a dot does not show there.
void keep_in_dots(std::span<const PendingLabel> labels, Placer& placer) {
    Labeling labeling = empty_labeling("dot", placer.space().frame);
    // Dots that are tied show as one, and their number is written once.
    std::set<std::tuple<double, double, std::string_view>> written;
    for (const PendingLabel& label : labels) {
        const std::tuple<double, double, std::string_view> text{label.anchor.x, label.anchor.y,
                                                                label.text.string()};
        if (label.fits_in_dot() && written.contains(text)) {
            placer.share_place(label);
            continue;
        }
        const Candidate place{box_around(label.anchor, label.size()), label.request->ground};
        if (label.fits_in_dot() && contains(placer.space().frame, place.box) &&
            placer.obstacles().has_only_lines_under(place.box, label.anchor)) {
            placer.accept(label, place);
            record(labeling, label, &place);
            written.insert(text);
        }
    }
    placer.report(std::move(labeling));
}

} // namespace

void place_by_scatter(std::span<PendingLabel> labels, Placer& placer) {
    for (PendingLabel& label : labels) {
        check_not_cancelled(placer.context().stop);
        step_out_of_text(label, placer);
    }
    for (const auto place : {keep_in_dots, place_turned, place_lists}) {
        check_not_cancelled(placer.context().stop);
        place(labels, placer);
        const auto is_placed = std::bind_front(&Placer::is_placed, &placer);
        if (std::ranges::any_of(labels, is_placed)) {
            labels = std::ranges::stable_partition(labels, is_placed);
        }
    }
    if (labels.empty()) {
        return;
    }
    const auto wants_key = [](const PendingLabel& label) {
        return label.options().overflow == Overflow::key;
    };
    Solution solution = std::ranges::any_of(labels, wants_key)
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
