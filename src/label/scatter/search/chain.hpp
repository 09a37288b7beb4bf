#pragma once

#include "label/scatter/moves/move_finder.hpp"

namespace legible::label::scatter {

/// The step of the local search: an ejection chain (Glover, "Ejection Chains, Reference Structures
/// and Alternating Path Methods for Traveling Salesman Problems", 1996). One label takes a better
/// place by force; each label that it pushes out does the same in turn, until one finds a free
/// place or is left out. The chain learns what pushing out each label tends to cost.
class Chain {
public:
    Chain(MoveFinder& finder, const Plan& plan);

    /// Starts from `first`, and undoes all its moves unless they raise the total cost by at most
    /// `tolerance`, and lose no label for a less important one. Returns the change in cost.
    float run(LabelId first, float tolerance);

private:
    struct Link {
        LabelId label = 0;
        std::optional<Candidate> before;
    };

    struct Memory {
        /// The rise in cost that is expected from pushing the label out: at first, a short leader.
        float regret = 10;
        /// The last run in which it moved. It may not be pushed out again in that run.
        std::uint32_t moved_in = 0;
    };

    float cost_of(const std::optional<Candidate>& candidate) const;
    float price_of(LabelId neighbour) const;
    Terms terms_for_link(float allowance) const;
    void lift(LabelId label);
    bool advance(float tolerance);
    void learn(const Link& link, const std::optional<Move>& move, float allowance);
    bool respects_ranks() const;

    MoveFinder* finder_;
    Solution* solution_;
    Plan plan_;
    std::vector<Memory> memories_;
    std::uint32_t run_ = 0;
    /// The labels lifted in this run. Those from `next_` on are still out of the solution.
    std::vector<Link> links_;
    std::size_t next_ = 0;
    /// The change in cost so far, counting nothing for the labels still out of the solution.
    float change_ = 0;
};

} // namespace legible::label::scatter
