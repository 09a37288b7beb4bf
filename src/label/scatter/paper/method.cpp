#include "label/scatter/paper/method.hpp"

#include "label/scatter/paper/find_best_ray.hpp"
#include "label/scatter/rounds.hpp"
#include "label/scatter/scout.hpp"

namespace legible::label::scatter {
namespace {

/// The paper found that the rounds level off at 18.
constexpr std::size_t most_paper_rounds = 20;

/// The paper's extensions: pins, and labels inside their bubbles, are settled before the rounds
/// and then stand in the way like anything else.
Positions settle_fixed_labels(std::span<Fan> fans) {
    Board board(fans);
    Scout scout(board);
    for (const LabelId label : board.by_rank()) {
        scout.place(label, {.level = fans[label].site().pin ? Level::near : Level::inside});
    }
    return board.positions();
}

/// Algorithm 2.
class RayIntersection final : public GroupLabeler {
public:
    RayIntersection(std::span<Fan> fans, ScatterAlgorithm algorithm)
        : fans_(fans), algorithm_(algorithm), fixed_(settle_fixed_labels(fans)) {
        for (const Fan& fan : fans) {
            fan.check_stop();
            initial_rays_.emplace_back(fan.terrain(), fan.id());
        }
        rays_.reserve(fans.size());
    }

    void reset() override {
        positions_ = fixed_;
        remoteness_.assign(fans_.size(), 0);
        rays_.clear();
        waiting_.clear();
        for (LabelId label = 0; label < fans_.size(); ++label) {
            fans_[label].check_stop();
            rays_.push_back(initial_rays_[label]);
            if (!fixed_[label] && !fans_[label].site().pin && rays_.back().space() > 0) {
                waiting_.push_back({label, &fans_[label].site(), &rays_.back()});
            }
        }
        for (LabelId label = 0; label < fans_.size(); ++label) {
            if (fixed_[label]) {
                obstruct(label);
            }
        }
    }

    void place(std::span<const LabelId> group) override {
        fans_[group.front()].check_stop();
        std::vector<LabelId> due(group.begin(), group.end());
        std::ranges::sort(due);
        for (Waiting& one : waiting_) {
            one.is_due = std::ranges::binary_search(due, one.label);
        }
        while (std::ranges::any_of(waiting_, &Waiting::is_due)) {
            const ChosenRay chosen = algorithm_ == ScatterAlgorithm::no_lookahead
                                         ? find_ray_without_lookahead(waiting_)
                                         : find_best_ray(waiting_);
            const LabelId label = waiting_[chosen.waiting].label;
            positions_[label] = rays_[label].position(chosen.ray);
            remoteness_[label] = rays_[label].remoteness(chosen.ray);
            obstruct(label);
        }
    }

    std::optional<float> remoteness(LabelId label) const override {
        return positions_[label] ? std::optional(remoteness_[label]) : std::nullopt;
    }

    void keep() override { best_ = positions_; }

    const Positions& best() const { return best_; }

private:
    /// Lines 5 to 16: takes a placed label out of the rays of those that wait.
    void obstruct(LabelId placed) {
        const ScatterSite& owner = fans_[placed].site();
        const Footprint footprint = footprint_of(*positions_[placed], center_of(owner));
        for (const Waiting& one : waiting_) {
            fans_[one.label].check_stop();
            one.rays->remove(rival_of(*one.site, owner, footprint));
        }
        std::erase_if(waiting_, [&](const Waiting& one) {
            return one.label == placed || one.rays->space() == 0;
        });
    }

    std::span<const Fan> fans_;
    ScatterAlgorithm algorithm_;
    Positions fixed_;
    std::vector<FreeRays> initial_rays_;
    std::vector<FreeRays> rays_;
    std::vector<Waiting> waiting_;
    Positions positions_;
    std::vector<float> remoteness_;
    Positions best_;
};

} // namespace

Positions place_by_the_paper(std::span<Fan> fans, ScatterAlgorithm algorithm) {
    RayIntersection labeler(fans, algorithm);
    iterative_greedy(labeler, fans, most_paper_rounds);
    return labeler.best();
}

} // namespace legible::label::scatter
