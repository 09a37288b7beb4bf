#pragma once

#include "label/scatter/bundle.hpp"

#include <span>

namespace legible::label::scatter {

/// The most labels that one candidate may push out.
constexpr std::size_t most_evictions = 3;

/// A placed label that may be in a candidate's way.
struct Rival {
    Neighbour shape;
    /// Holds its box and leader, with the spacing that they need.
    Rect extent;
    /// What pushing it out is expected to cost; endless if it must stay.
    float price = endless;
    std::uint32_t label = 0;
};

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
};

struct Winner {
    float score = endless;
    std::size_t lane = 0;
    std::uint32_t stop = 0;
    /// How many blockages were written.
    std::size_t blockages = 0;
    /// How many rivals were tested.
    std::size_t tests = 0;
};

/// The bundle's candidate of least score; the score is endless if none meets the terms.
/// `blockages` is scratch space, with room for all the rivals.
Winner contest(const Bundle& bundle, std::span<const Rival> rivals, const Terms& terms,
               std::span<Blockage> blockages);

} // namespace legible::label::scatter
