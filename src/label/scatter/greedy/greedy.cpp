#include "label/scatter/greedy/greedy.hpp"

#include "label/scatter/capacity.hpp"
#include "label/scatter/greedy/rounds.hpp"

namespace legible::label::scatter {
namespace {

/// A few labels among very many markers may take as much work as this many usual ones.
constexpr float least_allowance = 300;

/// Labels beside a spot that many sites share would enclose the rest. They start on a ring wide
/// enough for all, and are drawn in later.
float ring_cost(const CandidateSet& candidates) {
    constexpr float pile_radius = 4;
    constexpr std::uint32_t largest_pile_beside = 3;
    constexpr std::uint32_t largest_pile = 100;
    // In label heights for each label: half the labels go on each side, over most of the height.
    constexpr float pitch = 0.35F;
    constexpr float widest_ring = 150;
    const std::uint32_t pile =
        candidates.obstacles().labelled_near(candidates.id(), pile_radius, largest_pile);
    if (pile <= largest_pile_beside) {
        return 0;
    }
    const float radius = static_cast<float>(pile * *candidates.site().h) * pitch;
    return least_near_cost(candidates.site()) + lesser(radius, widest_ring);
}

/// The paper's NoLookahead, made cheap. The site with the least room still goes first, but room
/// is judged once, by crowding, so that no label needs its long rays unless it comes to use them.
class MostCrowdedFirst final : public GroupLabeler {
public:
    MostCrowdedFirst(MoveFinder& finder, const Plan& plan)
        : finder_(&finder), capacity_(capacity_of(finder.solution().candidate_sets())),
          allowance_(plan.greedy_work * greater(capacity_, least_allowance)) {
        for (const CandidateSet& candidates : finder.solution().candidate_sets()) {
            candidates.check_stop();
            ring_costs_.push_back(ring_cost(candidates));
            crowding_.push_back(candidates.obstacles().crowding(candidates.id()));
        }
    }

    void reset() override { finder_->solution().arrange(Arrangement(crowding_.size())); }

    void place(std::span<const LabelId> group) override {
        order_.assign(group.begin(), group.end());
        // An overfull problem goes the other way: if work runs out, it should be in the crowd.
        const std::int64_t sense = is_overfull() ? 1 : -1;
        std::ranges::sort(
            order_, {}, [&](LabelId label) { return std::pair(sense * crowding_[label], label); });
        for (const LabelId label : order_) {
            economise(finder_->solution().candidates(label));
            const float ring = ring_costs_[label];
            if (ring == 0 ||
                !finder_->place(label, {.terms = {.cost_floor = ring}, .level = Level::far})) {
                finder_->place(label, {.level = Level::far});
            }
        }
    }

    std::optional<float> remoteness(LabelId label) const override {
        const std::optional<Candidate>& candidate = finder_->solution().at(label);
        if (!candidate) {
            return std::nullopt;
        }
        return candidate->packet->shape.attachment.has_leader() ? candidate->cost : 0;
    }

    void keep() override { best_ = finder_->solution().arrangement(); }

    const Arrangement& best() const { return best_; }

private:
    bool is_overfull() const { return capacity_ < static_cast<float>(crowding_.size()); }

    /// Once the first round has spent its allowance, labels look only near; at twice that, beside.
    /// Relaxed places are given up only where there is no room for all labels anyway.
    void economise(CandidateSet& candidates) const {
        const auto work = static_cast<float>(finder_->work());
        if (!best_.empty() || work <= allowance_ || candidates.site().pin) {
            return;
        }
        if (is_overfull()) {
            candidates.give_up_relaxing();
        }
        if (candidates.may_relax()) {
            candidates.give_up_beyond(Level::spare);
        } else {
            const bool only_beside = work > 2 * allowance_ && gap_beside(candidates.site());
            candidates.give_up_beyond(only_beside ? Level::beside : Level::near);
        }
    }

    MoveFinder* finder_;
    float capacity_;
    float allowance_;
    std::vector<std::uint32_t> crowding_;
    std::vector<float> ring_costs_;
    std::vector<LabelId> order_;
    Arrangement best_;
};

} // namespace

void place_greedily(MoveFinder& finder, const Plan& plan) {
    MostCrowdedFirst labeler(finder, plan);
    iterative_greedy(labeler, finder.solution().candidate_sets(), plan.rounds);
    finder.solution().arrange(labeler.best());
}

} // namespace legible::label::scatter
