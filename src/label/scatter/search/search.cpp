#include "label/scatter/search/search.hpp"

#include "label/scatter/capacity.hpp"
#include "label/scatter/search/chain.hpp"
#include "label/scatter/search/finish.hpp"
#include "label/scatter/search/negotiation.hpp"
#include "label/scatter/search/pseudo_random.hpp"

namespace legible::label::scatter {
namespace {

/// One stretch of threshold accepting (Dueck and Scheuer, 1990), which needs no exponential.
struct Phase {
    /// The mean rise in cost that is accepted at first. It falls to nothing.
    float threshold = 0;
    /// The excess cost at which a placed label starts a chain in every sweep.
    float urgent_excess = 0;
    /// The chance that a label which is left out does.
    float retry_chance = 0;
};

/// Filling starts with a threshold high enough to rebuild a crowd: at this share of a label's
/// worth.
constexpr float filling_threshold = 0.4F;
/// Tidying starts at this many times the mean excess cost.
constexpr float tidying_threshold = 1.5F;
/// Filling spends most of its work on the labels that are left out, and tidying on the others.
constexpr float filling_urgent_excess = 300;
constexpr float tidying_urgent_excess = 35;
constexpr float tidying_retry_chance = 0.2F;

/// In tidying, this much excess cost earns as much work as a missing label does in filling.
constexpr float excess_per_trouble = 300;
/// In a crowd tidying gains little, so it gets at most this share of the work that filling may.
constexpr float tidying_share = 0.1F;

class Search {
public:
    Search(MoveFinder& finder, std::span<const LabelId> labels, const Plan& plan)
        : finder_(&finder), solution_(&finder.solution()), labels_(labels), plan_(plan),
          chain_(finder, plan), trouble_limit_(trouble_limit_of(solution_->candidate_sets())) {}

    void fill() {
        const Phase phase{.threshold = filling_threshold * plan_.label_worth,
                          .urgent_excess = filling_urgent_excess,
                          .retry_chance = 1};
        anneal(phase, static_cast<float>(missing()), [&] { return missing() == 0; });
    }

    void tidy() {
        float total = 0;
        for (const LabelId label : labels_) {
            total += solution_->at(label) ? excess(label) : 0;
        }
        const float mean = total / greater(1, static_cast<float>(labels_.size()));
        const Phase phase{.threshold = tidying_threshold * mean,
                          .urgent_excess = tidying_urgent_excess,
                          .retry_chance = tidying_retry_chance};
        anneal(phase, lesser(total / excess_per_trouble, tidying_share * trouble_limit_),
               [] { return false; });
    }

private:
    std::ptrdiff_t missing() const {
        return std::ranges::count_if(labels_,
                                     [&](LabelId label) { return solution_->is_missing(label); });
    }

    /// How much more a placed label costs than it would if it were alone.
    float excess(LabelId label) const {
        return solution_->at(label)->cost - solution_->candidates(label).ideal_cost();
    }

    float urgency(LabelId label, const Phase& phase) const {
        if (solution_->at(label)) {
            return excess(label) / phase.urgent_excess;
        }
        return solution_->is_missing(label) ? phase.retry_chance : 0;
    }

    float draw() { return pseudo_random(++draws_, 0); }

    /// Leaves the solution as it was after the best sweep.
    void anneal(const Phase& phase, float trouble, const auto& is_done) {
        const float budget = plan_.search_work * lesser(trouble, trouble_limit_);
        const std::size_t start = finder_->work();
        std::size_t sweeping = 0;
        const auto left = [&] {
            return budget - static_cast<float>(finder_->work() - start + sweeping);
        };
        Arrangement best = solution_->arrangement();
        float above_best = 0;
        while (left() > 0 && !is_done()) {
            for (const LabelId label : labels_) {
                solution_->candidates(label).check_stop();
                if (draw() < urgency(label, phase) && left() > 0) {
                    above_best +=
                        chain_.run(label, skewed(draw()) * phase.threshold * left() / budget);
                }
            }
            if (above_best < 0 || is_done()) {
                above_best = 0;
                best = solution_->arrangement();
            }
            // Sweeps count too, so that the loop ends when no label starts a chain.
            sweeping += 1 + labels_.size() / 2;
        }
        solution_->arrange(best);
    }

    MoveFinder* finder_;
    Solution* solution_;
    std::span<const LabelId> labels_;
    Plan plan_;
    Chain chain_;
    float trouble_limit_;
    std::uint32_t draws_ = 0;
};

} // namespace

void search(MoveFinder& finder, std::span<const LabelId> labels, const Plan& plan) {
    if (plan.negotiation.work > 0 && negotiate(finder, labels, plan)) {
        shorten_leaders(finder);
    }
    Search search(finder, labels, plan);
    search.fill();
    search.tidy();
}

} // namespace legible::label::scatter
