#pragma once

#include "label/scatter/candidates/candidate_set.hpp"

namespace legible::label::scatter {

/// What IterativeGreedy needs of the method that places one group of labels.
class GroupLabeler {
public:
    virtual ~GroupLabeler() = default;

    /// Takes every label away, for a new round.
    virtual void reset() = 0;

    /// Places what it can of the group, among the labels of earlier groups.
    virtual void place(std::span<const LabelId> group) = 0;

    /// How far the label is from lying beside its marker, if it is placed.
    virtual std::optional<float> remoteness(LabelId label) const = 0;

    /// Remembers this round as the best so far.
    virtual void keep() = 0;
};

/// Theophil and Schödl's Algorithm 3. Labels that fail in one round go earlier in the next, and
/// once all succeed, so does the most remote. A label never goes before one of a higher rank.
void iterative_greedy(GroupLabeler& labeler, std::span<const CandidateSet> candidate_sets,
                      std::size_t most_rounds);

} // namespace legible::label::scatter
