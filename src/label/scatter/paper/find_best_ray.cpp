#include "label/scatter/paper/find_best_ray.hpp"

namespace legible::label::scatter {
namespace {

/// The paper's V: the space left to each other label, in rising order. The greater in
/// lexicographic order is the better (line 22 has it the wrong way round).
using Spaces = std::vector<double>;

/// Fills `spaces` with `space_of` each label but `mover`, and says whether they beat `best`.
///
/// Line 17 gives up at a space below the least of the best. This gives up sooner, with the same
/// result: spaces yet to come can only lower the list so far, so it stops once that list is behind.
bool leaves_more(std::span<const Waiting> waiting, const Waiting& mover, const auto& space_of,
                 const std::optional<Spaces>& best, Spaces& spaces) {
    spaces.clear();
    std::size_t level = 0;
    for (const Waiting& other : waiting) {
        if (&other == &mover) {
            continue;
        }
        other.rays->check_stop();
        const double space = space_of(other);
        const auto at = spaces.insert(std::ranges::upper_bound(spaces, space), space);
        level = std::min(level, static_cast<std::size_t>(at - spaces.begin()));
        while (best && level < spaces.size() && spaces[level] == (*best)[level]) {
            ++level;
        }
        if (best && level < spaces.size() && spaces[level] < (*best)[level]) {
            return false;
        }
    }
    return !best || level < spaces.size();
}

} // namespace

// Line 1 sorts by falling space, to find a good ray early. With the stronger exit, rising order
// does that better; the order decides only ties.
ChosenRay find_best_ray(std::span<Waiting> waiting) {
    std::ranges::sort(waiting, {},
                      [](const Waiting& one) { return std::pair(one.rays->space(), one.label); });
    ChosenRay chosen;
    std::optional<Spaces> best;
    Spaces spaces;
    IntervalSet scratch;
    for (std::size_t index = 0; index < waiting.size(); ++index) {
        const Waiting& mover = waiting[index];
        const auto unharmed = [](const Waiting& other) { return other.rays->space(); };
        if (!mover.is_due || !leaves_more(waiting, mover, unharmed, best, spaces)) {
            continue;
        }
        for (const std::size_t ray : mover.rays->nearest_rays()) {
            const Footprint footprint =
                footprint_of(mover.rays->position(ray), center_of(*mover.site));
            const auto remaining = [&](const Waiting& other) {
                return other.rays->space_with(neighbour_of(*other.site, *mover.site, footprint),
                                              scratch);
            };
            if (leaves_more(waiting, mover, remaining, best, spaces)) {
                best = spaces;
                chosen = {index, ray};
            }
        }
    }
    return chosen;
}

ChosenRay find_ray_without_lookahead(std::span<const Waiting> waiting) {
    const auto poorest = std::ranges::min_element(waiting, {}, [](const Waiting& one) {
        return std::tuple(!one.is_due, one.rays->space(), one.label);
    });
    return {static_cast<std::size_t>(poorest - waiting.begin()),
            poorest->rays->nearest_rays().front()};
}

} // namespace legible::label::scatter
