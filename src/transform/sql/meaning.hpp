#pragma once

#include "transform/sql/phrase.hpp"

#include <optional>

namespace legible::sql {

/// What a phrase gives, as far as that is known before it is run.
struct Meaning {
    /// Unset for what fits any use, such as `null` or a column of gaps.
    std::optional<ColumnType> type{};
    /// The column, literal, call or operator that makes it text or a date.
    const Term* origin = nullptr;
    /// Sums, means, choices and rounding keep a unit; after a product it could be any other.
    data::Unit unit{};
};

Meaning meaning_of(Phrase phrase);

} // namespace legible::sql
