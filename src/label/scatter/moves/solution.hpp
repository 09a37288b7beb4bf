#pragma once

#include "geometry/box_grid.hpp"
#include "label/scatter/candidates/candidate_set.hpp"

namespace legible::label::scatter {

/// For each label, its candidate if it is placed.
using Arrangement = std::vector<std::optional<Candidate>>;

/// Holds the sites' centres.
Box spread_of(std::span<const CandidateSet> candidate_sets);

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

    /// Whether the label is left out, and is not known to have no candidate at all.
    bool is_missing(LabelId label) const {
        return !at(label) && candidates(label).ideal_cost() < infinity;
    }

    Positions positions() const;

    /// All the labels, the most important first.
    std::vector<LabelId> by_rank() const;

    /// Puts the label there, or takes it out of the solution. It checks nothing.
    void set(LabelId label, const std::optional<Candidate>& candidate);
    void arrange(const Arrangement& arrangement);

    /// Shows `visit` the other labels that come near a region measured from this one's site.
    void for_each_neighbour(LabelId label, const Rect& region, const auto& visit) const {
        const ScatterSite& site = candidate_sets_[label].site();
        grid_.for_each_in(to_box(region, center_of(site)), [&](LabelId other) {
            if (other != label) {
                Neighbour neighbour =
                    neighbour_of(site, candidate_sets_[other].site(), footprints_[other]);
                neighbour.label = other;
                visit(neighbour);
            }
        });
    }

private:
    Box extent(LabelId label) const;

    std::span<CandidateSet> candidate_sets_;
    Arrangement arrangement_;
    std::vector<Footprint> footprints_;
    BoxGrid grid_;
};

} // namespace legible::label::scatter
