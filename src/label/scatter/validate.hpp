#pragma once

#include <legible/label/scatter.hpp>

namespace legible::label::scatter {

/// Throws an Error that names the first field that makes no sense.
void validate(const ScatterProblem& problem, const std::stop_token& stop);

} // namespace legible::label::scatter
