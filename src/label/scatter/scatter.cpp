#include "label/scatter/automatic.hpp"
#include "label/scatter/paper/method.hpp"
#include "label/scatter/validate.hpp"

namespace legible::label {
namespace scatter {
namespace {

/// Whether the label could lie in its room at all, and within a leader's length of its site.
bool has_a_chance(const Terrain& terrain, SiteId id) {
    const ScatterSite& site = terrain.site(id);
    const Box room = terrain.room_for(id);
    return *site.w <= std::min(room.width(), longest_length) &&
           *site.h <= std::min(room.height(), longest_length) &&
           distance(center_of(site), room) <= longest_length;
}

/// Pins come first, and no two of them are equal: priority decides, and then their order.
std::vector<Fan> fans_for(const Terrain& terrain, std::span<const SiteId> ids, const Plan& plan) {
    const auto standing = [&](SiteId id) {
        const ScatterSite& site = terrain.site(id);
        return std::tuple(!site.pin, -site.priority, site.pin ? id : 0);
    };
    std::vector<decltype(standing(0))> standings(ids.size());
    std::ranges::transform(ids, standings.begin(), standing);
    std::ranges::sort(standings);
    std::vector<Fan> fans;
    fans.reserve(ids.size());
    for (const SiteId id : ids) {
        terrain.check_stop();
        const auto rank = std::ranges::lower_bound(standings, standing(id)) - standings.begin();
        fans.emplace_back(terrain, id, static_cast<Rank>(rank), plan);
    }
    return fans;
}

PlacedLabel placed_label(SiteId site, const Position& position) {
    const std::size_t points = position.leader == Leader::none ? 0 : position.segments() + 1;
    return {site, position.box, {position.path.data(), position.path.data() + points}};
}

Placement place(const ScatterProblem& problem, const std::stop_token& stop) {
    const Terrain terrain(problem, stop);
    Placement placement;
    std::vector<SiteId> wanted;
    for (SiteId id = 0; id < problem.sites.size(); ++id) {
        terrain.check_stop();
        if (problem.sites[id].w && has_a_chance(terrain, id)) {
            wanted.push_back(id);
        } else if (problem.sites[id].w) {
            placement.unplaced.push_back(id);
        }
    }

    const Plan plan = plan_for(problem.effort);
    std::vector<Fan> fans = fans_for(terrain, wanted, plan);
    const Positions positions = problem.algorithm == ScatterAlgorithm::automatic
                                    ? place_automatically(fans, plan, problem.threads)
                                    : place_by_the_paper(fans, problem.algorithm);
    for (LabelId label = 0; label < fans.size(); ++label) {
        terrain.check_stop();
        if (positions[label]) {
            placement.labels.push_back(placed_label(fans[label].id(), *positions[label]));
        } else {
            placement.unplaced.push_back(fans[label].id());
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
