// The scatter labeler, after Theophil and Schödl, "An Efficient Algorithm for Scatter Chart
// Labeling" (AAAI 2006). A label slides outwards along rays from its site, and each ray knows where
// on it the label is free. Labels are placed greedily, in rounds: those that fail go earlier in the
// next. The folders are the stages, and each uses only those above it:
//
//     model/        shapes, the obstacle index, and the rules of a clean label
//     candidates/   each label's places that the obstacles allow, in tiers of rising cost
//     moves/        a solution, and the best move for one label among the others
//     greedy/       the rounds
//     search/       ejection chains and negotiation, to place more labels and shorten leaders
//     paper/        the paper's method unaided, in place of the last two
//
// The default method departs from the paper in three ways. A ray is 31 samples rather than exact
// intervals, so that sixteen rays are tested at once. A count of nearby shapes stands in for the
// space integral and the lookahead. And a local search follows the rounds. Relaxed labels, which
// the paper does not have, are further candidates at a higher cost.

#include "label/scatter/automatic.hpp"
#include "label/scatter/paper/method.hpp"
#include "label/scatter/paper/relax_rest.hpp"
#include "label/scatter/validate.hpp"

namespace legible::label {
namespace scatter {
namespace {

/// Whether the label could lie in its room at all, and within a leader's length of its site.
bool has_a_chance(const ObstacleIndex& obstacles, SiteId id) {
    const ScatterSite& site = obstacles.site(id);
    const Box room = obstacles.room_for(id);
    return *site.w <= std::min(room.width(), longest_length) &&
           *site.h <= std::min(room.height(), longest_length) &&
           distance(center_of(site), room) <= longest_length;
}

/// Pins come first, and no two of them are equal: priority decides, and then their order.
std::vector<CandidateSet> candidate_sets_for(const ObstacleIndex& obstacles,
                                             std::span<const SiteId> ids, const Plan& plan,
                                             RelaxedObstacles* relaxed) {
    const auto standing = [&](SiteId id) {
        const ScatterSite& site = obstacles.site(id);
        return std::tuple(!site.pin, -site.priority, site.pin ? id : 0);
    };
    std::vector<decltype(standing(0))> standings(ids.size());
    std::ranges::transform(ids, standings.begin(), standing);
    std::ranges::sort(standings);
    std::vector<CandidateSet> candidate_sets;
    candidate_sets.reserve(ids.size());
    for (const SiteId id : ids) {
        obstacles.check_stop();
        const auto rank = std::ranges::lower_bound(standings, standing(id)) - standings.begin();
        candidate_sets.emplace_back(obstacles, id, static_cast<Rank>(rank), plan, relaxed);
    }
    return candidate_sets;
}

PlacedLabel placed_label(SiteId site, const Position& position) {
    const std::size_t points = position.leader == Leader::none ? 0 : position.segments() + 1;
    return {site,
            position.box,
            {position.path.data(), position.path.data() + points},
            position.relaxed};
}

Positions solve(const ScatterProblem& problem, std::span<CandidateSet> candidate_sets,
                const Plan& plan) {
    if (problem.algorithm == ScatterAlgorithm::automatic) {
        return place_automatically(candidate_sets, plan, problem.threads);
    }
    const Positions clean = place_by_the_paper(candidate_sets, problem.algorithm);
    return problem.relax ? relax_rest(candidate_sets, clean, plan) : clean;
}

Placement place(const ScatterProblem& problem, const std::stop_token& stop) {
    const ObstacleIndex obstacles(problem, stop);
    Placement placement;
    std::vector<SiteId> wanted;
    for (SiteId id = 0; id < problem.sites.size(); ++id) {
        obstacles.check_stop();
        if (problem.sites[id].w && has_a_chance(obstacles, id)) {
            wanted.push_back(id);
        } else if (problem.sites[id].w) {
            placement.unplaced.push_back(id);
        }
    }

    const Plan plan = problem.relax ? relaxed_plan_for(problem.effort) : plan_for(problem.effort);
    RelaxedObstacles relaxed(obstacles);
    std::vector<CandidateSet> candidate_sets =
        candidate_sets_for(obstacles, wanted, plan, problem.relax ? &relaxed : nullptr);
    const Positions positions = solve(problem, candidate_sets, plan);
    for (LabelId label = 0; label < candidate_sets.size(); ++label) {
        obstacles.check_stop();
        if (positions[label]) {
            placement.labels.push_back(placed_label(candidate_sets[label].id(), *positions[label]));
        } else {
            placement.unplaced.push_back(candidate_sets[label].id());
        }
    }
    std::ranges::sort(placement.labels, {}, &PlacedLabel::site);
    std::ranges::sort(placement.unplaced);
    return placement;
}

} // namespace
} // namespace scatter

Placement place_scatter(const ScatterProblem& problem, const std::stop_token& stop) {
    scatter::validate(problem, stop);
    return scatter::place(problem, stop);
}

} // namespace legible::label
