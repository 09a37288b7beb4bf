#pragma once

#include "transform/sql/terms.hpp"

namespace legible::sql {

/// SQLite would read '2025-03-04' as the number 2025, "abc" as 0, and any text as greater than any
/// number. This throws for such a slip, and respells a literal in single quotes as the date or the
/// number that it is compared with.
void settle_types(Terms& terms);

} // namespace legible::sql
