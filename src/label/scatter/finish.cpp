#include "label/scatter/finish.hpp"

namespace legible::label::scatter {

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
        const auto lesser_ones_at = [&](float price) {
            return [&, price](LabelId rival) {
                return board.fan(rival).rank() > rank ? price : endless;
            };
        };
        // Dearer than any leader, so that as few as possible must go.
        constexpr float eviction_price = 1000;
        std::optional<Move> move =
            scout.best_move(label, {.terms = {.evictions = most_evictions},
                                    .price = lesser_ones_at(eviction_price)});
        if (!move) {
            move = scout.best_move(label, {.price = lesser_ones_at(overlooked)});
        }
        if (move) {
            for (const LabelId evicted : scout.blockers(label, move->candidate)) {
                board.set(evicted, std::nullopt);
            }
            board.set(label, move->candidate);
        }
    }
}

} // namespace legible::label::scatter
