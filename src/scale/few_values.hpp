#pragma once

#include "scale/field.hpp"

#include <optional>

namespace legible {

/// How many distinct values a field has, if they are a few whole numbers or dates.
std::optional<std::size_t> count_if_few(const Field& field);

/// Whether a field's numbers sort its rows into groups, as years or cylinders do, and measure
/// nothing: they are few and whole, and they are years or dates, or rows share them.
bool names_groups(const Field& field);

/// Whether they are three or more that are no years or dates, as ratings are. Their order then
/// matters as much as which is which.
bool ranks_groups(const Field& field);

} // namespace legible
