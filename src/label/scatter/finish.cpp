#include "label/scatter/finish.hpp"

namespace legible::label::scatter {
namespace {

/// Dearer than any usual leader, so that as few labels as possible must go.
constexpr float eviction_price = 1000;

/// The best move that only less important labels are in the way of, however many they are.
std::optional<Move> move_past_lesser(Scout& scout, LabelId label) {
    const Board& board = scout.board();
    const auto lesser_ones_at = [&](float price) {
        return [&board, price, rank = board.fan(label).rank()](LabelId rival) {
            return board.fan(rival).rank() > rank ? price : endless;
        };
    };
    const std::optional<Move> move = scout.best_move(
        label, {.terms = {.evictions = most_evictions}, .price = lesser_ones_at(eviction_price)});
    return move ? move : scout.best_move(label, {.price = lesser_ones_at(overlooked)});
}

} // namespace

void polish(Scout& scout) {
    Board& board = scout.board();
    for (LabelId label = 0; label < board.size(); ++label) {
        if (board.at(label) && board.at(label)->cost > board.fan(label).ideal_cost()) {
            scout.place(label, {.terms = {.cost_limit = board.at(label)->cost - slack}});
        }
    }
    for (LabelId label = 0; label < board.size(); ++label) {
        if (board.at(label)) {
            scout.place(label, {.terms = {.cost_limit = board.at(label)->cost + brushing_cost,
                                          .air = label_air}});
        }
    }
}

// Going down the ranks, no label that has had its turn is moved again, so one pass is enough.
void enforce_ranks(Scout& scout) {
    Board& board = scout.board();
    const std::vector<LabelId> order = board.by_rank();
    for (const LabelId label : order) {
        const Rank rank = board.fan(label).rank();
        if (board.at(label) || scout.place(label) || rank == board.fan(order.back()).rank()) {
            continue;
        }
        if (const std::optional<Move> move = move_past_lesser(scout, label)) {
            for (const LabelId evicted : scout.blockers(label, move->candidate)) {
                board.set(evicted, std::nullopt);
            }
            board.set(label, move->candidate);
        }
    }
}

} // namespace legible::label::scatter
