#include "label/scatter/capacity.hpp"

#include "label/scatter/moves/label_rows.hpp"

namespace legible::label::scatter {

float capacity_of(std::span<const CandidateSet> candidate_sets) {
    // Labels spread about this far beyond the outermost sites.
    constexpr double overspill = 150;
    const Box spread = grown(spread_of(candidate_sets), overspill);
    double needed = 0;
    double available = 0;
    for (const CandidateSet& candidates : candidate_sets) {
        candidates.check_stop();
        const Box room = intersection(spread, candidates.obstacles().room_for(candidates.id()));
        needed += (*candidates.site().w + label_spacing.x) * (*candidates.site().h + 1);
        available = std::max(available, std::max(0.0, room.width()) * std::max(0.0, room.height()));
    }
    // Even in a tiny room, this many are worth a proper look.
    constexpr double fewest = 100;
    const auto count = static_cast<double>(candidate_sets.size());
    return static_cast<float>(available >= needed
                                  ? count
                                  : std::min(count, std::max(fewest, count * available / needed)));
}

float trouble_limit_of(std::span<const CandidateSet> candidate_sets) {
    // So many in one crowd, and a problem may have a crowd for each so many labels of its capacity.
    constexpr float most_in_one_crowd = 60;
    constexpr float capacity_per_crowd = 400;
    return most_in_one_crowd * greater(1, capacity_of(candidate_sets) / capacity_per_crowd);
}

} // namespace legible::label::scatter
