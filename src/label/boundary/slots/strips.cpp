#include "label/boundary/contact.hpp"
#include "label/boundary/slots/algorithms.hpp"
#include "label/boundary/sorting.hpp"

namespace legible::label::boundary {

// BKSW, Lemma 1 and Theorem 2. The proof needs only regions from which every site sees its side.
// The paper turns half-planes about the corners; here each side in turn takes the strip of sites
// nearest to it.
Draft deal_in_strips(const Task& task, const Sites& sites, const SlotEdges& slots) {
    Draft draft{.clean = true};
    Sites rest = sites;
    for (const Side side : all_sides) {
        task.check_stop();
        const std::span<const SlotEdge> row = slots_on(slots, side);
        if (row.empty()) {
            continue;
        }
        rest = sorted_towards(task, std::move(rest), side);
        const auto cut = rest.end() - std::ssize(row);
        const Sites strip = sorted_along(task, Sites(cut, rest.end()), side);
        for (std::size_t i = 0; i < row.size(); ++i) {
            draft.links.push_back(task.link(strip[i], row[i]));
        }
        const bool cut_through_tie =
            cut != rest.begin() && task.at(*cut, side).x - task.at(*(cut - 1), side).x <= touch;
        draft.clean = draft.clean && !cut_through_tie && !share_a_height(task, strip, side);
        rest.erase(cut, rest.end());
    }
    return draft;
}

} // namespace legible::label::boundary
