#pragma once

#include "label/boundary/task.hpp"

namespace legible::label::boundary {

struct PricedLink {
    Link link{};
    double cost = infinity;
};

/// The badness of a leader (Benkert, Haverkort, Kroll and Nöllenburg, "Algorithms for
/// Multi-Criteria Boundary Labeling", 2009, section 5). Unlike the paper's, the hybrid
/// badness counts an arm as at least a pixel long, and length settles ties between bends.
class Cost {
public:
    explicit Cost(const Task& task);
    /// Length alone, whatever the problem asks for.
    static Cost of_length(const Task& task) { return {task, Objective::length, false}; }

    double operator()(const Link& link) const;
    double total(const Links& links) const;
    /// The part that does not depend on what the leader passes, and takes no work to speak of.
    double of_shape(const Link& link) const;
    /// The best of the shortest leader and, when it may pay, others to ports in the gap.
    PricedLink best(const Link& shortest, Span gap = {}) const;
    /// Evenly spread ports in the gap, when a longer leader may be a better one.
    std::vector<double> detours(const SlotEdge& slot, Span gap) const;

    /// Whether the badness depends on what a leader passes.
    bool sees_surroundings() const { return sees_surroundings_; }
    /// True also of `legal`, for which the shortest leaders will do.
    bool wants_only_length() const {
        return objective_ == Objective::length && !sees_surroundings_;
    }
    /// Whether the leaders that `best` tries are sure to hold the best of all.
    bool is_exact() const;
    /// Totals closer together than this are equally good.
    double resolution() const;
    /// What all the pricing so far has taken, in units of about a nanosecond.
    std::size_t work() const { return work_; }

private:
    Cost(const Task& task, Objective objective, bool sees_surroundings);

    bool has_twins() const;
    double crowding(std::size_t site, const Path& path) const;

    const Task* task_;
    Objective objective_;
    bool sees_surroundings_;
    /// What a pixel of length costs when it only settles ties.
    double tie_weight_;
    Sites by_x_;
    Sites by_y_;
    mutable std::size_t work_ = 0;
};

} // namespace legible::label::boundary
