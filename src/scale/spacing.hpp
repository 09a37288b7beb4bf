#pragma once

#include "scale/field.hpp"

#include <optional>

namespace legible {

/// How the numbers or dates of a column lie on an axis.
struct Spacing {
    std::size_t distinct = 0;
    /// Between two of them.
    std::optional<double> least_gap{};
};

/// Text and constants have none.
Spacing spacing_of(const Field& field);

} // namespace legible
