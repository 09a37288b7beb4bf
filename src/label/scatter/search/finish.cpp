#include "label/scatter/search/finish.hpp"

namespace legible::label::scatter {
namespace {

/// Costlier than any usual leader, so that as few labels as possible must go.
constexpr float eviction_price = 1000;

/// The best move that only less important labels are in the way of, however many they are.
std::optional<Move> move_past_lesser(MoveFinder& finder, LabelId label) {
    const Solution& solution = finder.solution();
    const auto lesser_ones_at = [&](float price) {
        return [&solution, price, rank = solution.candidates(label).rank()](LabelId neighbour) {
            return solution.candidates(neighbour).rank() > rank ? price : infinity;
        };
    };
    const std::optional<Move> move =
        finder.best_move(label, {.terms = {.evictions = most_evictions},
                                 .is_thorough = true,
                                 .price = lesser_ones_at(eviction_price)});
    return move ? move
                : finder.best_move(label,
                                   {.is_thorough = true, .price = lesser_ones_at(overlooked)});
}

} // namespace

void shorten_leaders(MoveFinder& finder) {
    Solution& solution = finder.solution();
    for (LabelId label = 0; label < solution.size(); ++label) {
        if (const std::optional<Candidate> place = solution.at(label); place && place->cost > 0) {
            // Covering is a last resort, so such a label looks everywhere.
            finder.place(label, {.terms = {.cost_limit = place->cost - slack},
                                 .is_thorough = place->packet->shape.attachment.relaxed});
        }
    }
}

void polish(MoveFinder& finder) {
    shorten_leaders(finder);
    Solution& solution = finder.solution();
    for (LabelId label = 0; label < solution.size(); ++label) {
        if (solution.at(label)) {
            finder.place(label, {.terms = {.cost_limit = solution.at(label)->cost + tightness_cost,
                                           .clearance = label_clearance}});
        }
    }
}

// Going down the ranks, no label that has had its turn is moved again, so one pass is enough.
void enforce_ranks(MoveFinder& finder) {
    Solution& solution = finder.solution();
    const std::vector<LabelId> order = solution.by_rank();
    for (const LabelId label : order) {
        const Rank rank = solution.candidates(label).rank();
        if (solution.at(label) || finder.place(label, {.is_thorough = true}) ||
            rank == solution.candidates(order.back()).rank()) {
            continue;
        }
        if (const std::optional<Move> move = move_past_lesser(finder, label)) {
            for (const LabelId evicted : finder.blockers(label, move->candidate)) {
                solution.set(evicted, std::nullopt);
            }
            solution.set(label, move->candidate);
        }
    }
}

} // namespace legible::label::scatter
