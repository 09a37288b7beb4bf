#include "label/scatter/paper/relax_rest.hpp"

#include "label/scatter/search/finish.hpp"
#include "label/scatter/search/negotiation.hpp"

#include <memory>

namespace legible::label::scatter {
namespace {

/// A packet whose only candidate is the position, which must have no bend.
RayPacket packet_at(const ScatterSite& site, const Position& position) {
    Lane lane{.origin = {}, .corner = to_rect(position.box, center_of(site)).low, .open = 1};
    if (position.leader == Leader::straight) {
        const Stroke leader = to_stroke({position.path[0], position.path[1]}, center_of(site));
        lane = {leader.from, leader.direction, lane.corner - leader.to, leader.length, 0, 1};
    }
    return packed({empty_rays(site, {position.leader}).shape, {lane}}).front();
}

} // namespace

Positions relax_rest(std::span<CandidateSet> candidate_sets, const Positions& clean,
                     const Plan& plan) {
    Solution solution(candidate_sets);
    std::vector<std::unique_ptr<RayPacket>> given(clean.size());
    for (LabelId label = 0; label < solution.size(); ++label) {
        candidate_sets[label].check_stop();
        if (clean[label]) {
            given[label] =
                std::make_unique<RayPacket>(packet_at(candidate_sets[label].site(), *clean[label]));
            solution.set(label, Candidate{given[label].get()});
        }
    }
    MoveFinder finder(solution);
    enforce_ranks(finder);
    if (negotiate(finder, solution.by_rank(), plan)) {
        shorten_leaders(finder);
        enforce_ranks(finder);
    }

    // Those that stayed are given back as they came, without the rounding of their packets.
    Positions positions = solution.positions();
    for (LabelId label = 0; label < solution.size(); ++label) {
        if (solution.at(label) && solution.at(label)->packet == given[label].get()) {
            positions[label] = clean[label];
        }
    }
    return positions;
}

} // namespace legible::label::scatter
