#pragma once

#include "label/scatter/moves/best_of.hpp"
#include "label/scatter/moves/solution.hpp"

namespace legible::label::scatter {

/// What is asked of a move.
struct Request {
    Terms terms{};
    /// The last tier to look in, apart from that of covering labels.
    Level level = Level::bent;
    /// Whether to look in the tiers that are seldom needed, too.
    bool is_thorough = false;
    /// The price of evicting each label. Without it, every label stays.
    Price price{};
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
    std::vector<LabelId> blockers(LabelId label, const Candidate& candidate);

private:
    void gather_neighbours(LabelId label, const Rect& reach, const Request& request);

    Solution* solution_;
    std::size_t work_ = 0;
    Neighbours neighbours_;
    Conflicts conflicts_;
};

} // namespace legible::label::scatter
