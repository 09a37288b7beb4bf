#pragma once

#include <legible/label/scatter.hpp>

#include <cstdint>

namespace legible::label::scatter {

/// The tiers of a label's candidates, from the most wanted to the least.
enum class Level : std::uint8_t { inside, beside, near, far, bent, crossing, covering };

constexpr bool is_relaxed(Level level) {
    return level > Level::bent;
}

/// Further than this from a marker, a reader loses the thread.
constexpr float farthest_leader = 200;

/// The rays along which long leaders go.
struct LongRays {
    /// They use every n-th ray, unless those find too little room.
    std::size_t stride = 1;
    /// How far they go beyond the nearest point of the label's room.
    float farthest = farthest_leader;
};

/// What an effort buys. Work is counted in tests of one packet against one shape.
struct Plan {
    /// Greedy rounds before the search.
    std::size_t rounds = 1;
    /// The last clean tier that the search looks in.
    Level level = Level::far;
    LongRays long_rays{};
    /// The most labels that the first move of a step may push out.
    std::size_t first_evictions = 1;
    /// The most labels that one step of the search moves: how far it looks ahead.
    std::size_t chain_length = 1;
    /// The work that the search may spend for each label in trouble.
    float search_work = 0;
    /// The work after which the first round stops looking far, for each label that has room.
    float greedy_work = 0;
    /// How many pixels of leader it is worth to place one more label.
    float label_worth = 0;
    /// The work that negotiation may spend for each label in trouble; 0 for no negotiation.
    float negotiation_work = 0;
};

constexpr Plan plan_for(Effort effort) {
    switch (effort) {
    case Effort::fast:
        return {.rounds = 1,
                .level = Level::far,
                .long_rays = {.stride = 4},
                .first_evictions = 1,
                .chain_length = 8,
                .search_work = 1'000,
                .greedy_work = 600,
                .label_worth = 220};
    case Effort::best:
        return {.rounds = 6,
                .level = Level::bent,
                .long_rays = {.stride = 1},
                .first_evictions = 3,
                .chain_length = 14,
                .search_work = 170'000,
                .greedy_work = 10'000,
                .label_worth = 1'000};
    case Effort::default_:
        break;
    }
    return {.rounds = 2,
            .level = Level::bent,
            .long_rays = {.stride = 2},
            .first_evictions = 3,
            .chain_length = 10,
            .search_work = 20'000,
            .greedy_work = 2'000,
            .label_worth = 230};
}

/// Where labels may be relaxed, the aim is to place every one.
constexpr Plan relaxed_plan_for(Effort effort) {
    // About what the costliest relaxed places add, so that each is better than none.
    constexpr float extra_worth = 270;
    // Far enough to get out of the middle of a crowd of a hundred, and past its other labels.
    constexpr float farthest = 300;
    Plan plan = plan_for(effort);
    plan.label_worth += extra_worth;
    // With less, crowds that have room for all their labels are often left unfinished.
    plan.negotiation_work = 2 * plan.search_work;
    // Twice the rays, as those leaders must pass side by side through narrow gaps.
    plan.long_rays = {(plan.long_rays.stride + 1) / 2, farthest};
    return plan;
}

} // namespace legible::label::scatter
