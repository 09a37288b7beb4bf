#pragma once

#include "cli/arguments.hpp"

#include <legible/transform.hpp>

namespace legible::cli {

/// A step for each flag, in order; neighbouring folds are one.
std::vector<Step> steps_from(const std::vector<StepFlag>& flags);

/// The flag that a place such as "transform[1].derive.score" came from; other places are unchanged.
std::string step_flag_for(const std::string& place);

} // namespace legible::cli
