#include "label/scatter/greedy/rounds.hpp"

#include <numeric>

namespace legible::label::scatter {
namespace {

/// How well a round went.
struct Outcome {
    /// In rising order.
    std::vector<Rank> unplaced;
    double remoteness = 0;

    /// The most important rank at which the losses differ decides; failing that, the distance.
    bool is_better_than(const Outcome& other) const {
        const auto [mine, theirs] = std::ranges::mismatch(unplaced, other.unplaced);
        if (theirs != other.unplaced.end()) {
            return mine == unplaced.end() || *mine > *theirs;
        }
        return mine == unplaced.end() && remoteness < other.remoteness;
    }
};

// The paper keeps a list of sets P_i. Here each label knows its i, so no set can be left empty.
class Partition {
public:
    explicit Partition(std::span<const CandidateSet> candidate_sets)
        : candidate_sets_(candidate_sets), order_(candidate_sets.size()),
          sets_(candidate_sets.size()) {
        std::iota(order_.begin(), order_.end(), 0U);
    }

    /// Labels each set in turn, and promotes the labels that fail. Returns whether any was.
    bool run_round(GroupLabeler& labeler) {
        const auto turn = [&](LabelId label) {
            return std::pair(candidate_sets_[label].rank(), -sets_[label]);
        };
        std::ranges::sort(order_, {}, [&](LabelId label) { return std::pair(turn(label), label); });
        labeler.reset();
        bool promoted = false;
        for (auto first = order_.begin(); first != order_.end();) {
            const auto last = std::find_if(
                first, order_.end(), [&](LabelId label) { return turn(label) != turn(*first); });
            const bool leads_rank =
                first == order_.begin() ||
                candidate_sets_[*(first - 1)].rank() != candidate_sets_[*first].rank();
            const std::span<const LabelId> group(first, last);
            labeler.place(group);
            promoted |= promote_failures(labeler, group, leads_rank);
            first = last;
        }
        return promoted;
    }

    /// Lines 20 to 23. Returns false if every label lies beside its marker.
    bool promote_most_remote(const GroupLabeler& labeler) {
        const auto remoteness = [&](LabelId label) {
            return labeler.remoteness(label).value_or(0);
        };
        const auto worst = std::ranges::max_element(order_, {}, remoteness);
        if (worst == order_.end() || remoteness(*worst) == 0) {
            return false;
        }
        ++sets_[*worst];
        return true;
    }

    Outcome outcome(const GroupLabeler& labeler) const {
        Outcome outcome;
        for (const LabelId label : order_) {
            if (const std::optional<float> remoteness = labeler.remoteness(label)) {
                outcome.remoteness += *remoteness;
            } else {
                outcome.unplaced.push_back(candidate_sets_[label].rank());
            }
        }
        return outcome;
    }

private:
    bool promote_failures(const GroupLabeler& labeler, std::span<const LabelId> group,
                          bool leads_rank) {
        const auto failed = [&](LabelId label) { return !labeler.remoteness(label); };
        // The first guard: a set that fails whole, with nothing to go before, can never succeed.
        if (leads_rank && std::ranges::all_of(group, failed)) {
            return false;
        }
        for (const LabelId label : group) {
            sets_[label] += failed(label) ? 1 : 0;
        }
        return std::ranges::any_of(group, failed);
    }

    std::span<const CandidateSet> candidate_sets_;
    std::vector<LabelId> order_;
    std::vector<int> sets_;
};

} // namespace

void iterative_greedy(GroupLabeler& labeler, std::span<const CandidateSet> candidate_sets,
                      std::size_t most_rounds) {
    Partition partition(candidate_sets);
    std::optional<Outcome> best;
    bool was_complete = false;
    // The second guard: partitions can come round in a cycle.
    for (std::size_t round = 0; round < most_rounds; ++round) {
        const bool complete = !partition.run_round(labeler);
        was_complete |= complete;
        Outcome outcome = partition.outcome(labeler);
        if (!best || outcome.is_better_than(*best)) {
            best = std::move(outcome);
            labeler.keep();
        } else if (was_complete) {
            return;
        }
        if (complete && !partition.promote_most_remote(labeler)) {
            return;
        }
    }
}

} // namespace legible::label::scatter
