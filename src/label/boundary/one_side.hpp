#pragma once

#include "label/boundary/one_side_program.hpp"

namespace legible::label::boundary {

/// What the dynamic program may spend on a whole side.
Allowance allowance_of_program(const Task& task);

/// The best labeling of a row that can be found within the allowances: of every site, or failing
/// that of as many as can be. Its leaders may still meet where sites are tied.
Draft best_on_one_side(const Task& task, const Cost& cost, const Sites& sites, const Row& row);

/// Settles each leader in turn, in quadratic time.
Links greedy_on_one_side(const Task& task, const Cost& cost, const Sites& sites, const Row& row);

} // namespace legible::label::boundary
