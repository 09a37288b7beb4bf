#pragma once

#include "label/scatter/moves/congestion.hpp"
#include "label/scatter/moves/neighbours.hpp"
#include "label/scatter/moves/tally.hpp"

#include <span>

namespace legible::label::scatter {

/// A candidate, and the labels that must leave to make it free.
struct Move {
    Candidate candidate;
    std::array<LabelId, most_evictions> evicted{};
    std::size_t evictions = 0;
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
    /// Whether it may be a relaxed one, if the label has any.
    bool may_relax = true;
    /// Added to its score, if given.
    const Surcharges* surcharges = nullptr;
};

struct BestOf {
    float score = infinity;
    /// Its candidate has no packet if none meets the terms.
    Move move{};
    /// In tests of a neighbour.
    std::size_t work = 0;
};

/// Scratch space for `best_of`, kept from one call to the next.
struct Conflicts {
    /// The samples that a neighbour blocks.
    struct Conflict {
        const SampleLanes* samples = nullptr;
        float price = 0;
        LabelId label = 0;
    };

    /// For each neighbour, where it blocks the leader, and where else it blocks the label.
    std::vector<SampleLanes> of_leader;
    std::vector<SampleLanes> of_label;
    /// For each row of neighbours, those for which `of_leader` is set.
    std::vector<LaneBits> leader_tested;
    std::vector<Conflict> tested;
    std::vector<Conflict> found;

    void make_room(const Neighbours& neighbours);
};

/// The packet's candidate of least score.
BestOf best_of(const RayPacket& packet, const Neighbours& neighbours, const Terms& terms,
               Conflicts& conflicts);

bool is_in_the_way(const Neighbour& neighbour, const Candidate& candidate);

} // namespace legible::label::scatter
