#pragma once

#include "label/boundary/task.hpp"

namespace legible::label::boundary {

/// Labels the sites in fixed slots, by the algorithm that suits the task. No two leaders meet.
Draft label_slots(const Task& task, Sites sites, const SlotEdges& slots);

} // namespace legible::label::boundary
