#include "mark/definition.hpp"
#include "placement/strategy.hpp"
#include "support/cancel.hpp"

#include <legible/chart.hpp>

#include <map>

namespace legible::placement {

void place_at_candidates(std::span<PendingLabel> labels, Placer& placer) {
    std::ranges::stable_sort(labels, std::greater(), &PendingLabel::priority);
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
