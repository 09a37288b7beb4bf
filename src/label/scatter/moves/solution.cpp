#include "label/scatter/moves/solution.hpp"

#include <numeric>

namespace legible::label::scatter {

Solution::Solution(std::span<CandidateSet> candidate_sets)
    : candidate_sets_(candidate_sets), arrangement_(candidate_sets.size()), rows_(candidate_sets) {}

Positions Solution::positions() const {
    Positions positions(size());
    for (LabelId label = 0; label < size(); ++label) {
        candidate_sets_[label].check_stop();
        if (arrangement_[label]) {
            const CandidateSet& candidates = candidate_sets_[label];
            positions[label] = candidates.position(*arrangement_[label]);
            positions[label]->relaxed =
                !is_clean(*arrangement_[label], candidates.obstacles(), candidates.id());
        }
    }
    return positions;
}

std::vector<LabelId> Solution::by_rank() const {
    std::vector<LabelId> order(size());
    std::iota(order.begin(), order.end(), 0U);
    std::ranges::sort(
        order, {}, [&](LabelId label) { return std::pair(candidate_sets_[label].rank(), label); });
    return order;
}

void Solution::set(LabelId label, const std::optional<Candidate>& candidate) {
    if (arrangement_[label] == candidate) {
        return;
    }
    arrangement_[label] = candidate;
    if (candidate) {
        const CandidateSet& candidates = candidate_sets_[label];
        rows_.place(label, candidates.obstacles().footprint(candidates.id(),
                                                            candidates.position(*candidate)));
    } else {
        rows_.lift(label);
    }
}

void Solution::arrange(const Arrangement& arrangement) {
    for (LabelId label = 0; label < size(); ++label) {
        candidate_sets_[label].check_stop();
        set(label, arrangement[label]);
    }
}

} // namespace legible::label::scatter
