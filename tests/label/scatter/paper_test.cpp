#include "label/scatter/checked.hpp"
#include "label/scatter/greedy/rounds.hpp"
#include "label/scatter/paper/find_best_ray.hpp"
#include "label/scatter/problems.hpp"

namespace legible::label::scatter {
namespace {

/// Algorithm 1's V for one ray, with no early exit.
std::vector<double> spaces_left(std::span<const Waiting> waiting, ChosenRay choice) {
    const Waiting& mover = waiting[choice.waiting];
    const Footprint footprint =
        footprint_of(mover.rays->position(choice.ray), center_of(*mover.site));
    std::vector<double> spaces;
    for (const Waiting& other : waiting) {
        if (&other != &mover) {
            spaces.push_back(
                other.rays->space_with(neighbour_of(*other.site, *mover.site, footprint)));
        }
    }
    std::ranges::sort(spaces);
    return spaces;
}

TEST_CASE("FindBestRay's early exit finds what trying every ray does") {
    for (std::uint64_t seed = 0; seed < 4; ++seed) {
        const ScatterProblem problem = testing::cluster_problem(8, 25, seed);
        const ObstacleIndex obstacles(problem, {});
        std::vector<FreeRays> rays;
        rays.reserve(problem.sites.size());
        std::vector<Waiting> waiting;
        waiting.reserve(problem.sites.size());
        for (SiteId id = 0; id < problem.sites.size(); ++id) {
            waiting.push_back(
                {id, &problem.sites[id], &rays.emplace_back(obstacles, id), id % 2 == 0});
        }
        const ChosenRay chosen = find_best_ray(waiting);
        std::vector<double> best;
        for (std::size_t index = 0; index < waiting.size(); ++index) {
            for (const std::size_t ray : waiting[index].rays->nearest_rays()) {
                best = waiting[index].is_due ? std::max(best, spaces_left(waiting, {index, ray}))
                                             : best;
            }
        }
        CHECK(waiting[chosen.waiting].is_due);
        CHECK(spaces_left(waiting, chosen) == best);
    }
}

TEST_CASE("the lookahead foresees the space that placing a label leaves") {
    const ScatterProblem problem = testing::cluster_problem(6, 15, 5);
    const ObstacleIndex obstacles(problem, {});
    const FreeRays mover(obstacles, 0);
    const Footprint footprint =
        footprint_of(mover.position(mover.nearest_rays().front()), center_of(problem.sites[0]));
    double lost = 0;
    for (SiteId id = 1; id < problem.sites.size(); ++id) {
        FreeRays rays(obstacles, id);
        const Neighbour neighbour = neighbour_of(problem.sites[id], problem.sites[0], footprint);
        const double foreseen = rays.space_with(neighbour);
        lost += rays.space() - foreseen;
        rays.remove(neighbour);
        // It overlooks 1%, and takes the room between a label and its leader for lost.
        CHECK(foreseen < 1.01 * rays.space());
        CHECK(foreseen > 0.95 * rays.space());
    }
    CHECK(lost > 1);
}

/// Places a label if `fits` says so, given the labels placed before it.
class ScriptedLabeler final : public GroupLabeler {
public:
    using Rule = bool (*)(LabelId label, const std::vector<LabelId>& placed);

    explicit ScriptedLabeler(Rule fits) : fits_(fits) {
        const ScatterProblem problem = testing::cluster_problem(3, 50, 0);
        const ObstacleIndex obstacles(problem, {});
        std::vector<CandidateSet> candidate_sets;
        candidate_sets.reserve(problem.sites.size());
        for (SiteId id = 0; id < problem.sites.size(); ++id) {
            candidate_sets.emplace_back(obstacles, id, 0, Plan{});
        }
        iterative_greedy(*this, candidate_sets, 10);
    }

    void reset() override {
        placed_.clear();
        ++rounds;
    }

    void place(std::span<const LabelId> group) override {
        for (const LabelId label : group) {
            if (fits_(label, placed_)) {
                placed_.push_back(label);
            }
        }
    }

    std::optional<float> remoteness(LabelId label) const override {
        return std::ranges::count(placed_, label) > 0 ? std::optional(0.0F) : std::nullopt;
    }

    void keep() override { best = placed_; }

    int rounds = 0;
    std::vector<LabelId> best;

private:
    Rule fits_;
    std::vector<LabelId> placed_;
};

TEST_CASE("IterativeGreedy lets a label that failed go first") {
    const ScriptedLabeler labeler(
        [](LabelId label, const auto& placed) { return label != 2 || placed.empty(); });
    CHECK(labeler.best == std::vector<LabelId>{2, 0, 1});
    CHECK(labeler.rounds == 2);
}

TEST_CASE("IterativeGreedy gives up on a label that fails even when first") {
    const ScriptedLabeler labeler([](LabelId label, const auto&) { return label != 1; });
    CHECK(labeler.best == std::vector<LabelId>{0, 2});
    CHECK(labeler.rounds == 2);
}

TEST_CASE("IterativeGreedy ends when labels keep displacing each other") {
    const ScriptedLabeler labeler([](LabelId, const auto& placed) { return placed.size() < 2; });
    CHECK(labeler.best.size() == 2);
    CHECK(labeler.rounds == 10);
}

TEST_CASE("lookahead places at least as many labels in clusters, and nearer") {
    std::array<std::size_t, 2> placed{};
    std::array<double, 2> gaps{};
    for (std::uint64_t seed = 0; seed < 3; ++seed) {
        ScatterProblem problem = testing::cluster_problem(20, 35, seed);
        for (const std::size_t full : {0U, 1U}) {
            problem.algorithm =
                full == 1 ? ScatterAlgorithm::iterative_greedy : ScatterAlgorithm::no_lookahead;
            const Placement placement = testing::place_checked(problem);
            placed[full] += placement.labels.size();
            gaps[full] += testing::mean_gap(problem, placement);
        }
    }
    CHECK(placed[1] >= placed[0]);
    CHECK(gaps[1] < gaps[0]);
}

} // namespace
} // namespace legible::label::scatter
