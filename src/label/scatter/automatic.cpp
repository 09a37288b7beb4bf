#include "label/scatter/automatic.hpp"

#include "label/parallel.hpp"
#include "label/scatter/greedy/greedy.hpp"
#include "label/scatter/partition.hpp"
#include "label/scatter/search/finish.hpp"
#include "label/scatter/search/search.hpp"

namespace legible::label::scatter {
namespace {

void solve_part(MoveFinder& finder, const Plan& plan) {
    place_greedily(finder, plan);
    search(finder, finder.solution().by_rank(), plan);
    polish(finder);
    enforce_ranks(finder);
}

/// Solves each part as if it were alone, then mends the seams.
void solve_parts(MoveFinder& finder, std::span<const std::span<CandidateSet>> parts,
                 const Plan& plan, unsigned threads) {
    Solution& whole = finder.solution();
    Arrangement proposed(whole.size());
    run_in_parallel(parts.size(), threads, [&](std::size_t index) {
        Solution solution(parts[index]);
        MoveFinder local(solution);
        solve_part(local, plan);
        std::ranges::copy(solution.arrangement(),
                          proposed.begin() +
                              (solution.candidate_sets().data() - whole.candidate_sets().data()));
    });

    std::vector<LabelId> displaced;
    for (const LabelId label : whole.by_rank()) {
        if (proposed[label] && finder.blockers(label, *proposed[label]).empty()) {
            whole.set(label, proposed[label]);
        } else if (proposed[label]) {
            displaced.push_back(label);
        }
    }
    if (!displaced.empty()) {
        for (const LabelId label : displaced) {
            finder.place(label);
        }
        search(finder, displaced, plan);
        enforce_ranks(finder);
    }
}

} // namespace

Positions place_automatically(std::span<CandidateSet> candidate_sets, const Plan& plan,
                              unsigned threads) {
    const std::vector<std::span<CandidateSet>> parts = split_into_parts(candidate_sets);
    Solution solution(candidate_sets);
    MoveFinder finder(solution);
    if (parts.size() == 1) {
        solve_part(finder, plan);
    } else {
        solve_parts(finder, parts, plan, threads);
    }
    return solution.positions();
}

} // namespace legible::label::scatter
