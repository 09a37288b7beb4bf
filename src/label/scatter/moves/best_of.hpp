#pragma once

#include "label/scatter/moves/congestion.hpp"
#include "label/scatter/moves/neighbours.hpp"

#include <span>

namespace legible::label::scatter {

/// The most labels that one candidate may push out.
constexpr std::size_t most_evictions = 3;

/// The samples of a packet that one neighbour blocks.
struct Conflict {
    Lanes<SampleMask> samples{};
    const Neighbour* neighbour = nullptr;
};

/// Which candidates of a packet are of interest.
struct Terms {
    /// A candidate must cost less than this,
    float cost_limit = infinity;
    /// and score less than this. Its score is its cost plus the prices of the neighbours in its
    /// way.
    float score_limit = infinity;
    /// The most neighbours that may be in its way.
    std::size_t evictions = 0;
    /// Added to the spacing that it keeps from neighbours.
    Vec clearance{};
    /// It must cost at least this, which sends a label out of the way of others.
    float cost_floor = 0;
    /// Added to its score, if given.
    const Surcharges* surcharges = nullptr;
};

struct BestOf {
    float score = infinity;
    Candidate candidate{};
    /// How many conflicts were written.
    std::size_t conflicts = 0;
    /// How many neighbours were tested.
    std::size_t tests = 0;
};

/// The packet's candidate of least score; it has no packet if none meets the terms.
/// `conflicts` is scratch space, with room for all the neighbours.
BestOf best_of(const RayPacket& packet, const Neighbours& neighbours, const Terms& terms,
               std::span<Conflict> conflicts);

bool is_in_the_way(const Neighbour& neighbour, const Candidate& candidate);

} // namespace legible::label::scatter
