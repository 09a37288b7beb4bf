#pragma once

#include "transform/sql/connection.hpp"

namespace legible::sql {

/// Adds the functions that SQLite lacks, and replaces those of its own that read the clock, fail
/// on large sums, or answer differently from one release to the next.
void add_functions(Connection& connection);

} // namespace legible::sql
