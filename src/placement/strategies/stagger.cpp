#include "label/stagger/stagger.hpp"

#include "placement/candidates/offer.hpp"
#include "placement/strategy.hpp"
#include "placement/text_fit.hpp"

namespace legible::placement {
namespace {

/// More labels than this would make a staircase that is too high, and slow to find.
constexpr std::size_t most_staggered = 60;
/// The share of the panel's height that they may take.
constexpr double tallest_stagger = 0.33;
/// The widths at which long ones wrap, if they must.
constexpr double wide_rule_label = 120;
constexpr double narrow_rule_label = 70;

/// Whether a label in that box would pass another rule, or seem to belong to one.
bool meets_other_rule(const Box& box, const PendingLabel& own, std::span<const PendingLabel> all) {
    const double x = own.anchor.x;
    const Extent reach = box.x0 > x ? Extent{x + 0.5, box.x1 + label::to_other_rule}
                                    : Extent{box.x0 - label::to_other_rule, x - 0.5};
    return std::ranges::any_of(
        all, [&](const PendingLabel& other) { return reach.holds(other.anchor.x); });
}

bool is_plainly_own(const Candidate& place, const PendingLabel& own,
                    std::span<const PendingLabel> all, const Box& frame) {
    return contains(frame, place.box) && !meets_other_rule(place.box, own, all);
}

bool all_have_free_side(std::span<const PendingLabel> labels, const Box& frame) {
    return std::ranges::all_of(labels, [&](const PendingLabel& label) {
        return std::ranges::any_of(label.candidates, [&](const Candidate& place) {
            return is_plainly_own(place, label, labels, frame);
        });
    });
}

double height_of(std::span<const Box> boxes) {
    return boxes.empty() ? 0 : -std::ranges::min(boxes, {}, &Box::y0).y0;
}

/// Sets the text so that the labels are at most that high. Empty if they cannot be.
std::vector<Box> staggered(std::span<PendingLabel> labels, double height, const PanelSpace& space) {
    std::vector<Box> boxes;
    const auto fits = [&](std::span<const PendingLabel> tried) {
        std::vector<label::RuleLabel> rules;
        for (const PendingLabel& label : tried) {
            rules.push_back({label.anchor.x, label.size()});
        }
        boxes = label::stagger(rules, {space.area.x0, space.area.x1}).value_or(std::vector<Box>());
        return !boxes.empty() && height_of(boxes) <= height;
    };
    const TextForms forms{.widths = {HUGE_VAL, wide_rule_label, narrow_rule_label},
                          .may_shrink = true};
    return labels.size() <= most_staggered && fit_text(labels, forms, fits, space.context)
               ? boxes
               : std::vector<Box>();
}

void accept_staggered(std::span<PendingLabel> labels, std::span<const Box> boxes, Placer& placer) {
    const Box& frame = placer.space().frame;
    Labeling labeling = empty_labeling("stagger", placer.space().area);
    for (std::size_t i = 0; i < labels.size(); ++i) {
        PendingLabel& label = labels[i];
        const Candidate place{moved(boxes[i], {0, frame.y0})};
        label.anchor.y = place.box.center().y;
        align_towards(label, place.box, label.anchor.x);
        placer.accept(label, place);
        placer.extend_rule({{label.anchor.x, frame.y0},
                            {label.anchor.x, place.box.y0},
                            std::get<Guides>(*label.subject).strokes[label.item()]});
        record(labeling, label, &place);
    }
    placer.report(std::move(labeling));
}

/// Text that runs up its rule needs the least room beside it.
void turn_along_rules(std::span<PendingLabel> labels, const PanelSpace& space) {
    for (PendingLabel& label : labels) {
        label.text.rotate = -90;
        label.candidates.clear();
        offer(std::get<Guides>(*label.subject), {&label, 1}, space);
        // All on one side, since between two rules it could not be told whose a label is.
        std::ranges::stable_partition(label.candidates, [&](const Candidate& place) {
            return place.box.x0 > label.anchor.x;
        });
    }
}

} // namespace

Insets measure_stagger(PendingLabels labels, const PanelSpace& space) {
    if (labels.size() > most_staggered || all_have_free_side(labels, space.frame)) {
        return {};
    }
    return {.top = std::ceil(
                height_of(staggered(labels, tallest_stagger * space.area.height(), space)))};
}

void place_staggered(std::span<PendingLabel> labels, Placer& placer) {
    const PanelSpace& space = placer.space();
    if (labels.size() > most_staggered || !all_have_free_side(labels, space.frame)) {
        const std::vector<Box> boxes = staggered(labels, space.frame.y0 - space.area.y0, space);
        if (!boxes.empty()) {
            accept_staggered(labels, boxes, placer);
            return;
        }
        turn_along_rules(labels, space);
        return;
    }
    for (PendingLabel& label : labels) {
        std::ranges::stable_partition(label.candidates, [&](const Candidate& place) {
            return is_plainly_own(place, label, labels, space.frame);
        });
    }
}

} // namespace legible::placement
