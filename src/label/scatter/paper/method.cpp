#include "label/scatter/paper/method.hpp"

#include "label/scatter/greedy/rounds.hpp"
#include "label/scatter/moves/move_finder.hpp"
#include "label/scatter/paper/find_best_ray.hpp"

namespace legible::label::scatter {
namespace {

/// The paper found that the rounds level off at 18.
constexpr std::size_t most_paper_rounds = 20;

/// The paper's extensions: pins, and labels inside their bubbles, are settled before the rounds
/// and then stand in the way like anything else.
Positions settle_fixed_labels(std::span<CandidateSet> candidate_sets) {
    Solution solution(candidate_sets);
    MoveFinder finder(solution);
    for (const LabelId label : solution.by_rank()) {
        const Level level = candidate_sets[label].site().pin ? Level::near : Level::inside;
        finder.place(label, {.terms = {.may_relax = false}, .level = level});
    }
    return solution.positions();
}

/// Algorithm 2.
class RayIntersection final : public GroupLabeler {
public:
    RayIntersection(std::span<CandidateSet> candidate_sets, ScatterAlgorithm algorithm)
        : candidate_sets_(candidate_sets), algorithm_(algorithm),
          fixed_(settle_fixed_labels(candidate_sets)) {
        for (const CandidateSet& candidates : candidate_sets) {
            candidates.check_stop();
            initial_rays_.emplace_back(candidates.obstacles(), candidates.id());
        }
    }

    void reset() override {
        positions_ = fixed_;
        remoteness_.assign(candidate_sets_.size(), 0);
        rays_ = initial_rays_;
        waiting_.clear();
        for (LabelId label = 0; label < candidate_sets_.size(); ++label) {
            candidate_sets_[label].check_stop();
            if (!fixed_[label] && !candidate_sets_[label].site().pin && rays_[label].space() > 0) {
                waiting_.push_back({label, &candidate_sets_[label].site(), &rays_[label]});
            }
        }
        for (LabelId label = 0; label < candidate_sets_.size(); ++label) {
            if (fixed_[label]) {
                obstruct(label);
            }
        }
    }

    void place(std::span<const LabelId> group) override {
        candidate_sets_[group.front()].check_stop();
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
        const ScatterSite& owner = candidate_sets_[placed].site();
        const Footprint footprint = candidate_sets_[placed].obstacles().footprint(
            candidate_sets_[placed].id(), *positions_[placed]);
        for (const Waiting& one : waiting_) {
            candidate_sets_[one.label].check_stop();
            one.rays->remove(neighbour_of(*one.site, owner, footprint));
        }
        std::erase_if(waiting_, [&](const Waiting& one) {
            return one.label == placed || one.rays->space() == 0;
        });
    }

    std::span<const CandidateSet> candidate_sets_;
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

Positions place_by_the_paper(std::span<CandidateSet> candidate_sets, ScatterAlgorithm algorithm) {
    RayIntersection labeler(candidate_sets, algorithm);
    iterative_greedy(labeler, candidate_sets, most_paper_rounds);
    return labeler.best();
}

} // namespace legible::label::scatter
