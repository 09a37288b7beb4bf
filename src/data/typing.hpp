#pragma once

#include "data/raw_table.hpp"

#include <legible/read.hpp>

namespace legible::data {

/// Decides each column's type from all its cells, and from the other columns where they leave it
/// open. `source` is the place of errors.
Table typed_table(RawTable raw, const ReadOptions& options, const std::string& source);

} // namespace legible::data
