#pragma once

#include <legible/label/scatter.hpp>

#include <cstdint>

namespace legible::label::scatter {

/// The tiers of a label's candidates, from the most wanted to the least. Where labels may be
/// relaxed, `far` holds only some of the long rays, and `spare` the others.
enum class Level : std::uint8_t { inside, beside, near, far, spare, bent, covering };

/// Further than this from a marker, a reader loses the thread.
constexpr float farthest_leader = 200;

/// The rays along which long leaders go.
struct LongRays {
    /// They use every n-th ray, unless those find too little room.
    std::size_t stride = 1;
    /// How far they go beyond the nearest point of the label's room.
    float farthest = farthest_leader;
};

/// How missing labels negotiate for room. Large steps find it sooner, but leave longer leaders.
struct NegotiationPlan {
    /// The work for each label in trouble; 0 for no negotiation.
    float work = 0;
    /// Once every label is admitted the end is near, and worth this many times the budget.
    float finishing_factor = 3;
    /// What pushing out a label costs at first: more than a free place does, however far away.
    float first_price = 580;
    /// How much more each time that it has had to push out others, since it is then hard to place.
    float price_step = 100;
    /// How much costlier a place gets each time that a label is pushed out of it.
    float congestion_step = 110;
    /// What a leader pays for running across the way out of the crowd, where it blocks many others.
    float straying_cost = 210;
};

/// What an effort buys. Work is counted in tests of sixteen leaders against one shape.
struct Plan {
    /// Greedy rounds before the search.
    std::size_t rounds = 1;
    /// The last clean tier that the search looks in.
    Level level = Level::spare;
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
    NegotiationPlan negotiation{};
};

constexpr Plan plan_for(Effort effort) {
    switch (effort) {
    case Effort::fast:
        return {.rounds = 1,
                .level = Level::spare,
                .long_rays = {.stride = 4},
                .first_evictions = 1,
                .chain_length = 8,
                .search_work = 1'600,
                .greedy_work = 800,
                .label_worth = 220};
    case Effort::best:
        return {.rounds = 6,
                .level = Level::bent,
                .long_rays = {.stride = 1},
                .first_evictions = 3,
                .chain_length = 14,
                .search_work = 200'000,
                .greedy_work = 12'000,
                .label_worth = 700,
                .negotiation = {.work = 150'000}};
    case Effort::default_:
        break;
    }
    return {.rounds = 2,
            .level = Level::bent,
            .long_rays = {.stride = 2},
            .first_evictions = 3,
            .chain_length = 10,
            .search_work = 34'000,
            .greedy_work = 2'500,
            .label_worth = 230};
}

/// Where labels may be relaxed, the aim is to place every one, and negotiation does most for that.
constexpr Plan relaxed_plan_for(Effort effort) {
    // About what the costliest relaxed places add, so that each is better than none.
    constexpr float extra_worth = 270;
    // Far enough to get out of the middle of a crowd of a hundred, and past its other labels.
    constexpr float farthest = 300;
    Plan plan = plan_for(effort);
    plan.rounds = 1;
    plan.label_worth += extra_worth;
    plan.long_rays.farthest = farthest;
    if (effort == Effort::fast) {
        plan.search_work = 400;
        plan.negotiation = {.work = 2'200,
                            .finishing_factor = 1.5,
                            .first_price = 1'500,
                            .price_step = 90,
                            .congestion_step = 280,
                            .straying_cost = 350};
    } else if (effort == Effort::default_) {
        plan.search_work = 16'000;
        // With less, crowds that have room for all their labels are often left unfinished.
        plan.negotiation.work = 40'000;
    } else {
        plan.negotiation.work = 300'000;
    }
    return plan;
}

} // namespace legible::label::scatter
