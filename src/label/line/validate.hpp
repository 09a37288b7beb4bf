#pragma once

#include <legible/label/line.hpp>

namespace legible::label::line {

/// Throws an Error that names the first site or field that the problem's model forbids.
void validate(const LineProblem& problem, const std::stop_token& stop);

} // namespace legible::label::line
