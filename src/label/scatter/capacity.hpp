#pragma once

#include "label/scatter/candidates/candidate_set.hpp"

namespace legible::label::scatter {

/// How many of the labels there is area for round their sites. Budgets grow with this rather
/// than with the number of labels, so that a hopeless problem takes no longer than a full one.
float capacity_of(std::span<const CandidateSet> candidate_sets);

/// The most labels in trouble that earn a search more work. Beyond that, most are beyond help.
float trouble_limit_of(std::span<const CandidateSet> candidate_sets);

} // namespace legible::label::scatter
