#pragma once

#include <legible/label/boundary.hpp>

namespace legible::label::boundary {

/// Throws Error for a problem that makes no sense, is too large or has no algorithm. Where the
/// slots lie is checked as their edges are found.
void validate(const BoundaryProblem& problem);

} // namespace legible::label::boundary
