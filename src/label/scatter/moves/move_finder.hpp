#pragma once

#include "label/scatter/moves/best_of.hpp"
#include "label/scatter/moves/solution.hpp"

#include <functional>

namespace legible::label::scatter {

/// A candidate, and the labels that must leave to make it free.
struct Move {
    Candidate candidate;
    std::array<LabelId, most_evictions> evicted{};
    std::size_t evictions = 0;
};

/// The price at which a neighbour is overlooked altogether.
constexpr float overlooked = -1;

/// What is asked of a move.
struct Request {
    Terms terms{};
    /// The last clean tier to look in.
    Level level = Level::bent;
    /// Whether to look in the relaxed tiers too, if the label has any.
    bool may_relax = true;
    /// The price of evicting each label. Without it, every label stays.
    std::function<float(LabelId)> price{};
};

/// Finds the best move for a label, and counts the work that all its finding took.
/// Throws once the stop token is triggered.
class MoveFinder {
public:
    explicit MoveFinder(Solution& solution) : solution_(&solution) {}

    Solution& solution() const { return *solution_; }
    std::size_t work() const { return work_; }

    /// The label's own present place is no obstacle to it.
    std::optional<Move> best_move(LabelId label, const Request& request);

    /// Moves the label to its best free candidate, if one meets the request.
    bool place(LabelId label, const Request& request = {});

    /// The placed labels that stand in a candidate's way.
    std::vector<LabelId> blockers(LabelId label, const Candidate& candidate) const;

private:
    void gather_neighbours(LabelId label, const Rect& reach, const Request& request);
    Move move_of(const BestOf& result) const;

    Solution* solution_;
    std::size_t work_ = 0;
    std::vector<Neighbour> found_;
    Neighbours neighbours_;
    std::vector<Conflict> conflicts_;
};

} // namespace legible::label::scatter
