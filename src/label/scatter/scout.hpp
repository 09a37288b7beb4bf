#pragma once

#include "label/scatter/board.hpp"
#include "label/scatter/contest.hpp"

#include <functional>

namespace legible::label::scatter {

/// A position, and the labels that must leave to make it free.
struct Move {
    Position position;
    std::array<LabelId, most_evictions> evicted{};
    std::size_t evictions = 0;
};

/// What is asked of a move.
struct Request {
    Terms terms{};
    /// The last tier to look in.
    Fan::Level level = Fan::Level::bent;
    /// The price of evicting each label. Without it, every label stays.
    std::function<float(LabelId)> price{};
};

/// Finds the best move for a label, and counts the work that all its finding took.
class Scout {
public:
    Scout(Board& board, std::stop_token stop) : board_(&board), stop_(std::move(stop)) {}

    /// The label's own present position is no obstacle to it.
    std::optional<Move> best_move(LabelId label, const Request& request);

    /// In tests of one bundle against one shape.
    std::size_t work() const { return work_; }

private:
    void gather_rivals(LabelId label, const Rect& reach, const Request& request);
    Move move_of(const Fan& fan, const Bundle& bundle, const Winner& winner) const;

    Board* board_;
    std::stop_token stop_;
    std::size_t work_ = 0;
    std::vector<Rival> rivals_;
    std::vector<Blockage> blockages_;
};

} // namespace legible::label::scatter
