#pragma once

#include "label/boundary/task.hpp"

namespace legible::label::boundary {

/// The problem's slots, side by side and in order along each. Throws Error for any that overlap.
Berths berths_of(const BoundaryProblem& problem);

/// Labels the sites in fixed slots, by the algorithm that suits the task. No two leaders meet.
Draft label_slots(const Task& task, Sites sites, const Berths& berths);

} // namespace legible::label::boundary
