#pragma once

#include "label/boundary/task.hpp"

namespace legible::label::boundary {

/// Positions labels of the sites' own sizes along the problem's sides. No two leaders meet.
Draft label_sides(const Task& task, const Sites& sites);

/// The label at the end of a link that `label_sides` made.
Box label_box(const Task& task, const Link& link);

} // namespace legible::label::boundary
