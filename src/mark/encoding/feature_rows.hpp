#pragma once

#include "mark/context/context.hpp"

#include <legible/shapes.hpp>

namespace legible {

/// Each feature's row of the mark's table in this panel, if it has one. Warns of rows that match no
/// feature, and throws if a feature has two.
std::vector<std::optional<std::size_t>>
rows_of_features(const Table& properties, const ShapeOptions& options, const MarkContext& context);

} // namespace legible
