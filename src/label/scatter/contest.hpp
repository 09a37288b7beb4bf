#pragma once

#include "label/scatter/rivals.hpp"

#include <span>

namespace legible::label::scatter {

/// The most labels that one candidate may push out.
constexpr std::size_t most_evictions = 3;

/// The stops of a bundle that one rival blocks.
struct Blockage {
    Lanes<Stops> stops{};
    const Rival* rival = nullptr;
};

/// Which candidates of a bundle are of interest.
struct Terms {
    /// A candidate must cost less than this,
    float cost_limit = endless;
    /// and score less than this. Its score is its cost plus the prices of the rivals in its way.
    float score_limit = endless;
    /// The most rivals that may be in its way.
    std::size_t evictions = 0;
    /// Added to the spacing that it keeps from rivals.
    Vec air{};
    /// It must cost at least this, which sends a label out of the way of others.
    float cost_floor = 0;
};

struct Winner {
    float score = endless;
    Candidate candidate{};
    /// How many blockages were written.
    std::size_t blockages = 0;
    /// How many rivals were tested.
    std::size_t tests = 0;
};

/// The bundle's candidate of least score; it has no bundle if none meets the terms.
/// `blockages` is scratch space, with room for all the rivals.
Winner contest(const Bundle& bundle, const Rivals& rivals, const Terms& terms,
               std::span<Blockage> blockages);

bool is_in_the_way(const Rival& rival, const Candidate& candidate);

} // namespace legible::label::scatter
