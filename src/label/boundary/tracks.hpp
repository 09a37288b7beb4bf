#pragma once

#include "label/boundary/task.hpp"

namespace legible::label::boundary {

/// Where each `opo` leader turns, by site. Their order along each side must be their sites'.
std::vector<double> lay_tracks(const Task& task, const Links& links);

} // namespace legible::label::boundary
