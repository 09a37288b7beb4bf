#pragma once

#include "label/scatter/candidates/candidate_set.hpp"

namespace legible::label::scatter {

/// Theophil and Schödl, "An Efficient Algorithm for Scatter Chart Labeling" (AAAI 2006), with or
/// without its lookahead, and with no search after it.
Positions place_by_the_paper(std::span<CandidateSet> candidate_sets, ScatterAlgorithm algorithm);

} // namespace legible::label::scatter
