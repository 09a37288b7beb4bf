#include "label/scatter/moves/solution.hpp"

#include <numeric>

namespace legible::label::scatter {
namespace {

BoxGrid grid_for(std::span<const CandidateSet> candidate_sets) {
    // Cells of a few labels' width, but no more of them than there are labels.
    constexpr double cell_side = 128;
    const Box area = spread_of(candidate_sets);
    const double cells = (area.width() / cell_side + 1) * (area.height() / cell_side + 1);
    return {area,
            static_cast<std::size_t>(std::min(cells, static_cast<double>(candidate_sets.size())))};
}

} // namespace

Box spread_of(std::span<const CandidateSet> candidate_sets) {
    std::optional<Box> spread;
    for (const CandidateSet& candidates : candidate_sets) {
        const Box spot = square_around(center_of(candidates.site()), 0);
        spread = united(spread.value_or(spot), spot);
    }
    return spread.value_or(Box{});
}

Solution::Solution(std::span<CandidateSet> candidate_sets)
    : candidate_sets_(candidate_sets), arrangement_(candidate_sets.size()),
      footprints_(candidate_sets.size()), grid_(grid_for(candidate_sets)) {}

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
    if (arrangement_[label]) {
        grid_.erase(label, extent(label));
    }
    arrangement_[label] = candidate;
    if (candidate) {
        const CandidateSet& candidates = candidate_sets_[label];
        footprints_[label] =
            candidates.obstacles().footprint(candidates.id(), candidates.position(*candidate));
        grid_.insert(label, extent(label));
    }
}

void Solution::arrange(const Arrangement& arrangement) {
    for (LabelId label = 0; label < size(); ++label) {
        candidate_sets_[label].check_stop();
        set(label, arrangement[label]);
    }
}

Box Solution::extent(LabelId label) const {
    return to_box(footprints_[label].extent, center_of(candidate_sets_[label].site()));
}

} // namespace legible::label::scatter
