#include "label/scatter/automatic.hpp"

#include "label/scatter/districts.hpp"
#include "label/scatter/finish.hpp"
#include "label/scatter/greedy.hpp"
#include "label/scatter/parallel.hpp"
#include "label/scatter/search.hpp"

namespace legible::label::scatter {
namespace {

void solve_district(Scout& scout, const Plan& plan) {
    place_greedily(scout, plan);
    search(scout, scout.board().by_rank(), plan);
    polish(scout);
    enforce_ranks(scout);
}

/// Solves each district as if it were alone, then mends the seams.
void solve_districts(Scout& scout, std::span<const std::span<Fan>> districts, const Plan& plan,
                     unsigned threads) {
    Board& whole = scout.board();
    Arrangement proposed(whole.size());
    run_in_parallel(districts.size(), threads, [&](std::size_t index) {
        Board board(districts[index]);
        Scout local(board);
        solve_district(local, plan);
        std::ranges::copy(board.arrangement(),
                          proposed.begin() + (board.fans().data() - whole.fans().data()));
    });

    std::vector<LabelId> displaced;
    for (const LabelId label : whole.by_rank()) {
        if (proposed[label] && scout.blockers(label, *proposed[label]).empty()) {
            whole.set(label, proposed[label]);
        } else if (proposed[label]) {
            displaced.push_back(label);
        }
    }
    if (!displaced.empty()) {
        for (const LabelId label : displaced) {
            scout.place(label);
        }
        search(scout, displaced, plan);
        enforce_ranks(scout);
    }
}

} // namespace

Positions place_automatically(std::span<Fan> fans, const Plan& plan, unsigned threads) {
    const std::vector<std::span<Fan>> districts = split_into_districts(fans);
    Board board(fans);
    Scout scout(board);
    if (districts.size() == 1) {
        solve_district(scout, plan);
    } else {
        solve_districts(scout, districts, plan, threads);
    }
    return board.positions();
}

} // namespace legible::label::scatter
