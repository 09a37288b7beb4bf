#pragma once

#include "label/scatter/candidates/candidate_set.hpp"

namespace legible::label::scatter {

/// Reorders the candidate sets into parts whose labels will seldom meet: clusters that lie well
/// apart, and tiles of a large problem. A small problem is one part. Threads play no part in this.
std::vector<std::span<CandidateSet>> split_into_parts(std::span<CandidateSet> candidate_sets);

} // namespace legible::label::scatter
