#pragma once

#include "label/scatter/candidates/candidate_set.hpp"

namespace legible::label::scatter {

/// Greedy rounds and a local search. It may reorder the candidate sets; the answer follows their
/// new order.
Positions place_automatically(std::span<CandidateSet> candidate_sets, const Plan& plan,
                              unsigned threads);

} // namespace legible::label::scatter
