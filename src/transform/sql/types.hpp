#pragma once

#include "transform/sql/terms.hpp"

namespace legible::sql {

/// SQLite would read '2025-03-04' as the number 2025, "abc" as 0, and any text as greater than any
/// number. This throws where the neighbours of a date or of text show such a slip, and respells the
/// literals that are compared with a date as dates are spelled.
void settle_types(Terms& terms);

} // namespace legible::sql
