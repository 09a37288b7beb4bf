#include "label/scatter/greedy.hpp"

#include "label/scatter/capacity.hpp"
#include "label/scatter/rounds.hpp"

namespace legible::label::scatter {
namespace {

/// A few labels among very many markers may take as much work as this many usual ones.
constexpr float least_allowance = 300;

/// Labels beside a spot that many sites share would wall in the rest. They start on a ring wide
/// enough for all, and are drawn in later.
float ring_cost(const Fan& fan) {
    constexpr std::uint32_t largest_pile_beside = 3;
    constexpr std::uint32_t largest_pile = 100;
    // In label heights for each label: half the labels go on each side, over most of the height.
    constexpr float pitch = 0.35F;
    constexpr float widest_ring = 150;
    const std::uint32_t pile = fan.terrain().pile_at(fan.id(), largest_pile);
    if (pile <= largest_pile_beside) {
        return 0;
    }
    const float radius = static_cast<float>(pile * *fan.site().h) * pitch;
    return least_near_cost(fan.site()) + lesser(radius, widest_ring);
}

/// The paper's NoLookahead, made cheap. The site with the least room still goes first, but room
/// is judged once, by crowding, so that no label needs its long rays unless it comes to use them.
class MostCrowdedFirst final : public GroupLabeler {
public:
    MostCrowdedFirst(Scout& scout, const Plan& plan)
        : scout_(&scout), capacity_(capacity_of(scout.board().fans())),
          allowance_(plan.greedy_work * greater(capacity_, least_allowance)) {
        for (const Fan& fan : scout.board().fans()) {
            fan.check_stop();
            ring_costs_.push_back(ring_cost(fan));
            crowding_.push_back(fan.terrain().crowding(fan.id()));
        }
    }

    void reset() override { scout_->board().arrange(Arrangement(crowding_.size())); }

    void place(std::span<const LabelId> group) override {
        order_.assign(group.begin(), group.end());
        // An overfull board goes the other way: if work runs out, it should be in the crowd.
        const std::int64_t sense = capacity_ < static_cast<float>(crowding_.size()) ? 1 : -1;
        std::ranges::sort(
            order_, {}, [&](LabelId label) { return std::pair(sense * crowding_[label], label); });
        for (const LabelId label : order_) {
            economise(scout_->board().fan(label));
            const float ring = ring_costs_[label];
            if (ring == 0 ||
                !scout_->place(label, {.terms = {.cost_floor = ring}, .level = Level::far})) {
                scout_->place(label, {.level = Level::far});
            }
        }
    }

    std::optional<float> remoteness(LabelId label) const override {
        const std::optional<Candidate>& candidate = scout_->board().at(label);
        if (!candidate) {
            return std::nullopt;
        }
        return candidate->bundle->shape.stance.has_leader() ? candidate->cost : 0;
    }

    void keep() override { best_ = scout_->board().arrangement(); }

    const Arrangement& best() const { return best_; }

private:
    /// Once the first round has spent its allowance, labels look only near; at twice that, beside.
    void economise(Fan& fan) const {
        const auto work = static_cast<float>(scout_->work());
        if (best_.empty() && work > allowance_ && !fan.site().pin) {
            fan.give_up_beyond(work > 2 * allowance_ && gap_beside(fan.site()) ? Level::beside
                                                                               : Level::near);
        }
    }

    Scout* scout_;
    float capacity_;
    float allowance_;
    std::vector<std::uint32_t> crowding_;
    std::vector<float> ring_costs_;
    std::vector<LabelId> order_;
    Arrangement best_;
};

} // namespace

void place_greedily(Scout& scout, const Plan& plan) {
    MostCrowdedFirst labeler(scout, plan);
    iterative_greedy(labeler, scout.board().fans(), plan.rounds);
    scout.board().arrange(labeler.best());
}

} // namespace legible::label::scatter
