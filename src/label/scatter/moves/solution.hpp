#pragma once

#include "label/scatter/moves/label_rows.hpp"

namespace legible::label::scatter {

/// For each label, its candidate if it is placed.
using Arrangement = std::vector<std::optional<Candidate>>;

/// A set of labels, and where each of them is now.
class Solution {
public:
    /// The candidate sets must outlive the solution, and no other thread may use them meanwhile.
    explicit Solution(std::span<CandidateSet> candidate_sets);

    LabelId size() const { return static_cast<LabelId>(candidate_sets_.size()); }
    std::span<const CandidateSet> candidate_sets() const { return candidate_sets_; }
    CandidateSet& candidates(LabelId label) { return candidate_sets_[label]; }
    const CandidateSet& candidates(LabelId label) const { return candidate_sets_[label]; }
    const std::optional<Candidate>& at(LabelId label) const { return arrangement_[label]; }
    const Arrangement& arrangement() const { return arrangement_; }
    const LabelRows& rows() const { return rows_; }

    /// Whether the label is left out, and is not known to have no candidate at all.
    bool is_missing(LabelId label) const {
        return !at(label) && candidates(label).may_have_a_place();
    }

    Positions positions() const;

    /// All the labels, the most important first.
    std::vector<LabelId> by_rank() const;

    /// Puts the label there, or takes it out of the solution. It checks nothing.
    void set(LabelId label, const std::optional<Candidate>& candidate);
    void arrange(const Arrangement& arrangement);

private:
    std::span<CandidateSet> candidate_sets_;
    Arrangement arrangement_;
    LabelRows rows_;
};

} // namespace legible::label::scatter
