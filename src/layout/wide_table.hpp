#pragma once

#include "mark/definition.hpp"
#include "transform/budget.hpp"

#include <legible/chart.hpp>

namespace legible {

/// Where a mark's `x` or `y` lists columns, folds its table, and points its channels at the
/// columns "series" and "value". The places of errors start at the mark's keys.
void fold_listed_columns(Mark::Definition& mark, const Facet& facet, Budget& budget);

} // namespace legible
