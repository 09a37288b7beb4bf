#pragma once

#include "label/scatter/candidates/candidate_set.hpp"

namespace legible::label::scatter {

/// Gives the labels that the paper's method left out the best places that remain, relaxed if need
/// be. The others stay put, unless labels are still missing then.
Positions relax_rest(std::span<CandidateSet> candidate_sets, const Positions& clean,
                     const Plan& plan);

} // namespace legible::label::scatter
