#include "label/scatter/scout.hpp"
#include "label/scatter/validate.hpp"

#include <numeric>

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

PlacedLabel placed_label(SiteId site, const Position& position) {
    const std::size_t points = position.leader == Leader::none ? 0 : position.segments() + 1;
    return {site, position.box, {position.path.data(), position.path.data() + points}};
}

} // namespace
} // namespace scatter

Placement place_scatter(const ScatterProblem& problem, const std::stop_token& stop) {
    using namespace scatter;
    validate(problem, stop);
    const Terrain terrain(problem, stop);
    Placement placement;
    std::vector<Fan> fans;
    for (SiteId id = 0; id < problem.sites.size(); ++id) {
        if (problem.sites[id].w && has_a_chance(terrain, id)) {
            fans.emplace_back(terrain, id);
        } else if (problem.sites[id].w) {
            placement.unplaced.push_back(id);
        }
    }
    Board board(fans);
    Scout scout(board, stop);
    std::vector<LabelId> order(board.size());
    std::iota(order.begin(), order.end(), 0U);
    std::ranges::stable_sort(order, std::greater{}, [&](LabelId label) {
        return std::pair(board.site(label).pin.has_value(), board.site(label).priority);
    });
    for (const LabelId label : order) {
        if (const auto move = scout.best_move(label, {})) {
            board.set(label, move->position);
        }
    }
    for (LabelId label = 0; label < board.size(); ++label) {
        if (const auto& position = board.position(label)) {
            placement.labels.push_back(placed_label(fans[label].id(), *position));
        } else {
            placement.unplaced.push_back(fans[label].id());
        }
    }
    std::ranges::sort(placement.unplaced);
    return placement;
}

} // namespace legible::label
