#pragma once

#include <legible/label/scatter.hpp>

#include <cstdint>

namespace legible::label::scatter {

/// The tiers of a label's candidates, from the most wanted to the least.
enum class Level : std::uint8_t { inside, beside, near, far, bent, crossing, covering };

constexpr bool is_relaxed(Level level) {
    return level > Level::bent;
}

/// What an effort buys. Work is counted in tests of one packet against one shape.
struct Plan {
    /// Greedy rounds before the search.
    std::size_t rounds = 1;
    /// The last clean tier that the search looks in.
    Level level = Level::far;
    /// Long leaders use every n-th ray, unless those find too little room.
    std::size_t ray_stride = 1;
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
};

constexpr Plan plan_for(Effort effort) {
    switch (effort) {
    case Effort::fast:
        return {.rounds = 1,
                .level = Level::far,
                .ray_stride = 4,
                .first_evictions = 1,
                .chain_length = 8,
                .search_work = 1'000,
                .greedy_work = 600,
                .label_worth = 220};
    case Effort::best:
        return {.rounds = 6,
                .level = Level::bent,
                .ray_stride = 1,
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
            .ray_stride = 2,
            .first_evictions = 3,
            .chain_length = 10,
            .search_work = 20'000,
            .greedy_work = 2'000,
            .label_worth = 230};
}

/// With relaxed labels to fall back on, nearly every label can be placed, but at a higher cost.
constexpr Plan relaxed_plan_for(Effort effort) {
    Plan plan = plan_for(effort);
    plan.label_worth += 200;
    return plan;
}

} // namespace legible::label::scatter
