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

void place_at_candidates(std::span<PendingLabel> labels, Placer& placer) {
    put_in_order(labels, placer);
    const Box& frame = placer.space().frame;
    std::map<std::size_t, Labeling> by_mark;
    for (const PendingLabel& label : labels) {
        check_not_cancelled(placer.context().stop);
        const auto clear = std::ranges::find_if(label.candidates, [&](const Candidate& place) {
            return contains(grown(frame, 0.01), place.box) && placer.is_clear(label, place);
        });
        const Candidate* place = clear == label.candidates.end() ? nullptr : &*clear;
        if (place) {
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
