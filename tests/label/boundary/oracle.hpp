#pragma once

#include "label/boundary/problems.hpp"

#include <optional>

// These share no code with the labelers.
namespace legible::testing {

using Polyline = std::vector<Point>;

/// x towards the side, and y along it.
Point turned_to(Side side, Point point);
Box turned_to(Side side, const Box& box);

bool leaders_meet(const Polyline& a, const Polyline& b);

/// The first rule that an answer breaks, or nothing.
std::string fault_in(const BoundaryProblem& problem, const Placement& placement);

double total_badness(const BoundaryProblem& problem, const Placement& placement);

/// The least badness of any labeling in the slots, if there is one. It tries every assignment, with
/// ports in line with each site and just beside.
std::optional<double> least_badness(const BoundaryProblem& problem);

} // namespace legible::testing
