#include "mark/definition.hpp"
#include "placement/strategy.hpp"
#include "support/cancel.hpp"

#include <legible/chart.hpp>

#include <map>

namespace legible::placement {
namespace {

/// Labels with leaders were lined up together. One that a mark keeps from its place in the line
/// chooses after its equals, or it would take the place of one of them, and that of the next.
void put_in_order(std::span<PendingLabel> labels, const Placer& placer) {
    std::ranges::stable_partition(labels, [&](const PendingLabel& label) {
        return label.candidates.size() < 2 || label.candidates.front().leader.empty() ||
               placer.is_clear(label.candidates.front());
    });
    std::ranges::stable_sort(labels, std::greater(), &PendingLabel::priority);
}

} // namespace

Insets measure_candidates(std::span<const PendingLabel> labels, const PanelSpace& space) {
    // As the gutter narrows the frame, what is named moves a little nearer to its side.
    constexpr double slack = 10;
    Insets gutters;
    for (const PendingLabel& label : labels) {
        if (!label.is_for(StrategyKind::candidates) || label.candidates.empty() ||
            !label.candidates.front().may_leave_frame) {
            continue;
        }
        const Box& box = label.candidates.front().box;
        if (box.x0 < space.area.x0) {
            gutters.left = std::max(gutters.left, std::ceil(space.frame.x0 - box.x0 + slack));
        }
        if (box.x1 > space.area.x1) {
            gutters.right = std::max(gutters.right, std::ceil(box.x1 - space.frame.x1 + slack));
        }
    }
    return gutters;
}

void place_at_candidates(std::span<PendingLabel> labels, Placer& placer) {
    put_in_order(labels, placer);
    const Box& frame = placer.space().frame;
    std::map<std::size_t, Labeling> by_mark;
    for (PendingLabel& label : labels) {
        check_not_cancelled(placer.context().stop);
        const auto clear = std::ranges::find_if(label.candidates, [&](const Candidate& place) {
            const Box& room = place.may_leave_frame ? placer.space().area : frame;
            return contains(grown(room, 0.01), place.box) && placer.is_clear(label, place);
        });
        const Candidate* place = clear == label.candidates.end() ? nullptr : &*clear;
        if (place) {
            label.text = place->text ? *place->text : label.text;
            placer.accept(label, *place);
        } else if (label.strategies.size() > 1) {
            continue;
        }
        const std::size_t mark = label.request->mark;
        if (!by_mark.contains(mark)) {
            const std::string_view type =
                placer.context().chart.marks[mark].definition().traits.type;
            by_mark[mark] =
                empty_labeling(label.options().per == LabelPer::group ? "group" : type, frame);
        }
        record(by_mark[mark], label, place);
    }
    for (auto& [mark, labeling] : by_mark) {
        placer.outcome().labelings.push_back(std::move(labeling));
    }
}

} // namespace legible::placement
