#pragma once

#include "cli/arguments.hpp"

#include <legible/error.hpp>
#include <legible/transform.hpp>

namespace legible::cli {

/// What is wrong with the form of a flag's value; empty if nothing is.
std::string fault_in_form(const StepFlag& flag);

/// A step for each flag, in order; neighbouring folds are one.
std::vector<Step> steps_from(const std::vector<StepFlag>& flags);

/// The flag that a place such as "transform[1].derive.score" came from; other places are unchanged.
std::string step_flag_for(const std::string& place);

/// The error's cause, with advice if a comma may have cut the name of a column to fold.
std::string cause_for_flags(const Error& error, const std::vector<StepFlag>& flags);

} // namespace legible::cli
